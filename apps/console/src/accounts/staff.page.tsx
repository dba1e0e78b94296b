import { Button, Group, NativeSelect, Table, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { Invitation, NewInvitation } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, refresh } from '../api';
import { DataTable, Loaded, Page, Panel, ShownOnce, Time, UserText } from '../ui';
import { AccountsTable } from './accounts-table';
import { ROLE_CHOICES, ROLE_WORDS } from './roles';

function InvitationForm(): ReactNode {
  const form = useForm<NewInvitation>({ initialValues: { email: '', role: 'moderator' } });
  const invite = api.useMutation('post', '/api/staff/invitations', {
    onSuccess: () => {
      form.setFieldValue('email', '');
      return refresh('/api/staff');
    },
    onError: ({ detail }) => form.setFieldError('email', detail),
  });
  return (
    <>
      <form onSubmit={form.onSubmit((body) => invite.mutate({ body }))}>
        <Group align="flex-start" gap="sm">
          <TextInput
            label="Email"
            inputMode="email"
            required
            withAsterisk={false}
            flex="1 1 14rem"
            maw={420}
            {...form.getInputProps('email')}
          />
          <NativeSelect label="Role" data={ROLE_CHOICES} w={140} {...form.getInputProps('role')} />
          <Button type="submit" loading={invite.isPending} mt={25}>
            Invite
          </Button>
        </Group>
        <Text size="xs" c="dimmed" mt={6}>
          {ROLE_WORDS[form.values.role].name}: {ROLE_WORDS[form.values.role].may}
        </Text>
      </form>
      <ShownOnce title="Invitation link" secret={invite.data?.url} onClose={invite.reset}>
        Send them this link privately. It works once, within a week.
      </ShownOnce>
    </>
  );
}

function InvitationsTable({ invitations }: { invitations: readonly Invitation[] }): ReactNode {
  const withdraw = api.useMutation('delete', '/api/staff/invitations/{id}', {
    onSettled: () => refresh('/api/staff'),
  });
  if (invitations.length === 0) return null;
  return (
    <DataTable
      label="Invitations"
      headings={['Waiting for', 'Role', 'Invited by', 'Expires']}
      withActions
      minWidth={640}
    >
      {invitations.map(({ id, email, role, createdBy, expiresAt }) => (
        <Table.Tr key={id}>
          <Table.Td>
            <UserText>{email}</UserText>
          </Table.Td>
          <Table.Td>{ROLE_WORDS[role].name}</Table.Td>
          <Table.Td>
            <UserText>{createdBy}</UserText>
          </Table.Td>
          <Table.Td>
            <Time at={expiresAt} />
          </Table.Td>
          <Table.Td>
            <Button variant="default" size="xs" onClick={() => withdraw.mutate({ params: { path: { id } } })}>
              Withdraw
            </Button>
          </Table.Td>
        </Table.Tr>
      ))}
    </DataTable>
  );
}

export default function StaffPage(): ReactNode {
  const staff = api.useQuery('get', '/api/staff');
  return (
    <Page title="Staff" description="Who can sign in to this console, and what they may do.">
      <Loaded query={staff}>
        {({ accounts, invitations }) => (
          <>
            <Panel title="Invite someone" description="Upstander sends no email. You get a link to pass on.">
              <InvitationForm />
              <InvitationsTable invitations={invitations} />
            </Panel>
            <Panel title="Accounts">
              <AccountsTable accounts={accounts} />
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}
