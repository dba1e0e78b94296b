import { Button, Group, NumberInput, SimpleGrid, Table, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { retentionSchema, type BacklogReport, type Retention } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { api, refresh } from '../api';
import { DataTable, Figure, formatCount, Loaded, Page, Panel, Time, useConfirmation, UserText } from '../ui';

const REFRESH_MS = 3_000;

function SetAside({ setAside }: Pick<BacklogReport, 'setAside'>): ReactNode {
  const retry = api.useMutation('post', '/v1/backlog/retry', {
    onSuccess: ({ queued }) => {
      notifications.show({ message: `${formatCount(queued, 'message')} will be tried again.` });
      return refresh('/v1/backlog');
    },
  });
  if (setAside.length === 0) {
    return (
      <Panel
        title="Set aside"
        description="Nothing is set aside. A message that fails three times waits here, so that it holds up no others."
      />
    );
  }
  return (
    <Panel
      title="Set aside"
      description="These failed three times and have no response, so one of them could be a threat."
      actions={
        <Button loading={retry.isPending} onClick={() => retry.mutate({})}>
          Try them again
        </Button>
      }
    >
      <DataTable label="Messages set aside" headings={['Message', 'When', 'Last error']}>
        {setAside.map(({ id, at, error }) => (
          <Table.Tr key={id}>
            <Table.Td>
              <UserText>{id}</UserText>
            </Table.Td>
            <Table.Td>
              <Time at={at} />
            </Table.Td>
            <Table.Td>
              <UserText>{error}</UserText>
            </Table.Td>
          </Table.Tr>
        ))}
      </DataTable>
    </Panel>
  );
}

function RetentionForm({ days: saved }: Retention): ReactNode {
  const [days, setDays] = useState<number | string>(saved);
  const [confirmation, ask] = useConfirmation();
  const save = api.useMutation('put', '/api/retention', {
    onSuccess: () => {
      notifications.show({ message: 'The retention period is saved.' });
      return refresh('/api/retention');
    },
  });
  const { data: body } = retentionSchema.safeParse({ days });
  const submit = (): void => {
    if (!body) return;
    const act = (): void => save.mutate({ body });
    const consequence = `Text older than ${formatCount(body.days, 'day')} is purged straight away, unless it is in a case. It cannot be brought back.`;
    if (body.days >= saved) act();
    else ask({ title: 'Keep text for less time?', consequence, verb: 'Shorten and purge', act });
  };
  return (
    <>
      <Group align="flex-start" gap="sm">
        <NumberInput
          label="Days to keep text"
          w={180}
          allowDecimal={false}
          hideControls
          value={days}
          onChange={setDays}
          error={body ? undefined : 'From 1 to 3,650.'}
        />
        <Button mt={25} disabled={!body || body.days === saved} loading={save.isPending} onClick={submit}>
          Save
        </Button>
      </Group>
      <Text size="xs" c="dimmed">
        Scores and responses stay. To export or erase one person’s data, open their page under People.
      </Text>
      {confirmation}
    </>
  );
}

export default function SystemPage(): ReactNode {
  const backlog = api.useQuery('get', '/v1/backlog', {}, { refetchInterval: REFRESH_MS });
  const retention = api.useQuery('get', '/api/retention');
  return (
    <Page title="System" description="What is waiting to be checked, and how long text is kept.">
      <Loaded query={backlog}>
        {({ live, history, setAsideCount, setAside }) => (
          <>
            <SimpleGrid cols={{ base: 1, xs: 3 }}>
              <Figure label="Live messages waiting" value={formatCount(live)}>
                Near zero when the workers keep up
              </Figure>
              <Figure label="Imported messages waiting" value={formatCount(history)}>
                They give way to live ones
              </Figure>
              <Figure label="Messages set aside" value={formatCount(setAsideCount)}>
                They wait for you to retry them
              </Figure>
            </SimpleGrid>
            <SetAside setAside={setAside} />
          </>
        )}
      </Loaded>
      <Panel
        title="Retention"
        description="The text of a message that is in no case is purged this long after it was received."
      >
        <Loaded query={retention}>{({ days }) => <RetentionForm key={days} days={days} />}</Loaded>
      </Panel>
    </Page>
  );
}
