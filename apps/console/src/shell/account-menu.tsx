import { Menu, Text, UnstyledButton, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconEye, IconEyeOff, IconLogout, IconMoon, IconSelector, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, setSession } from '../api';
import { useSession } from '../session/session';
import { useBlur } from '../ui';
import { linksIn } from './links';
import classes from './shell.module.css';

export function AccountMenu({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const { email, role } = useSession().member;
  const { setColorScheme } = useMantineColorScheme();
  const dark = useComputedColorScheme() === 'dark';
  const [blur, setBlur] = useBlur();
  const signOut = api.useMutation('delete', '/api/session', { onSuccess: () => setSession(null) });

  return (
    <Menu position="top" width="target">
      <Menu.Target>
        <UnstyledButton className={classes.account} aria-label={`Account: ${email}`}>
          <div>
            <Text size="sm" fw={500} truncate>
              {email}
            </Text>
            <Text size="xs" tt="capitalize" opacity={0.8}>
              {role}
            </Text>
          </div>
          <IconSelector size={16} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item
          leftSection={blur ? <IconEye size={16} /> : <IconEyeOff size={16} />}
          onClick={() => setBlur(!blur)}
        >
          {blur ? 'Show abusive text' : 'Blur abusive text'}
        </Menu.Item>
        <Menu.Item
          leftSection={dark ? <IconSun size={16} /> : <IconMoon size={16} />}
          onClick={() => setColorScheme(dark ? 'light' : 'dark')}
        >
          {dark ? 'Light theme' : 'Dark theme'}
        </Menu.Item>
        {linksIn('account', role).map(({ path, label, icon: Icon }) => (
          <Menu.Item
            key={path}
            component={Link}
            to={path}
            leftSection={<Icon size={16} />}
            onClick={onNavigate}
          >
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item leftSection={<IconLogout size={16} />} onClick={() => signOut.mutate({})}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
