import { Button, Group, Modal, Stack, Text, TextInput } from '@mantine/core';
import { useDisclosure, useSetState } from '@mantine/hooks';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function StatementsExport(): ReactNode {
  const [opened, { open, close }] = useDisclosure();
  const [period, setPeriod] = useSetState({ from: '', to: '' });
  const search = new URLSearchParams(Object.entries(period).filter(([, day]) => day !== ''));

  return (
    <>
      <Button variant="default" leftSection={<IconDownload size={16} aria-hidden />} onClick={open}>
        Statements of reasons
      </Button>
      <Modal opened={opened} onClose={close} title="Export statements of reasons">
        <Stack>
          <Text size="sm">
            One for each sanction, with the fields of the EU’s transparency database. They name no one and
            quote no message.
          </Text>
          <Group grow>
            <TextInput
              type="date"
              label="First day"
              value={period.from}
              onChange={({ target }) => setPeriod({ from: target.value })}
            />
            <TextInput
              type="date"
              label="Last day"
              value={period.to}
              onChange={({ target }) => setPeriod({ to: target.value })}
            />
          </Group>
          <Group justify="flex-end" gap="xs">
            {['csv', 'json'].map((format) => (
              <Button key={format} component="a" href={`/api/statements.${format}?${search}`} download>
                Download {format.toUpperCase()}
              </Button>
            ))}
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
