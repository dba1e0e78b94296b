import { Badge, Code, Menu, SegmentedControl, Table, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { Attempt, Delivery } from '@upstander/contracts';
import { useState, type ReactNode } from 'react';
import { http } from '../api';
import {
  DataTable,
  Empty,
  formatCount,
  Loaded,
  RowMenu,
  ShowOlder,
  Time,
  useConfirmation,
  UserText,
} from '../ui';
import { useReplay } from './replay';

const PAGE = 15;
const REFRESH_MS = 3_000;

const STATUSES: Record<Delivery['status'], { label: string; color: string }> = {
  pending: { label: 'Waiting', color: 'yellow' },
  delivered: { label: 'Delivered', color: 'harbor' },
  failed: { label: 'Given up', color: 'red' },
};
const FILTERS = [
  { value: 'all', label: 'All' },
  ...Object.entries(STATUSES).map(([value, { label }]) => ({ value, label })),
];

function AttemptLine({ attempt: { at, status, error } }: { attempt: Attempt }): ReactNode {
  return (
    <div>
      <UserText>{error ?? `HTTP ${status ?? ''}`}</UserText>, <Time at={at} />
    </div>
  );
}

function Attempts({ attempts, nextAttemptAt }: Delivery): ReactNode {
  const [last, ...earlier] = attempts.toReversed();
  return (
    <>
      {last ? <AttemptLine attempt={last} /> : 'Not tried yet'}
      <Text component="div" size="xs" c="dimmed">
        {last && nextAttemptAt && (
          <div>
            Next try <Time at={nextAttemptAt} exact />
          </div>
        )}
        {earlier.length > 0 && (
          <details>
            <summary>{formatCount(earlier.length, 'earlier try', 'earlier tries')}</summary>
            {earlier.map((attempt) => (
              <AttemptLine key={attempt.at} attempt={attempt} />
            ))}
          </details>
        )}
      </Text>
    </>
  );
}

export function DeliveryLog({ id }: { id: string }): ReactNode {
  const [filter, setFilter] = useState('all');
  const [confirmation, ask] = useConfirmation();
  const replay = useReplay(id);
  const status = filter === 'all' ? undefined : (filter as Delivery['status']);
  const log = useInfiniteQuery({
    queryKey: ['get', '/v1/webhooks/{id}/deliveries', id, status],
    initialPageParam: undefined as number | undefined,
    queryFn: async ({ pageParam: before }) => {
      const params = { path: { id }, query: { status, before, limit: PAGE } };
      return (await http.GET('/v1/webhooks/{id}/deliveries', { params })).data?.deliveries ?? [];
    },
    getNextPageParam: (page) => page[PAGE - 1]?.id,
    select: ({ pages }) => pages.flat(),
    refetchInterval: REFRESH_MS,
  });
  const askToReplayFrom = (fromSequence: number): void =>
    ask({
      title: 'Send everything since then again?',
      consequence: `The platform gets event ${fromSequence} and every later one again, each with the id it had before.`,
      verb: 'Send again',
      act: () => replay({ fromSequence }),
    });

  return (
    <>
      <SegmentedControl
        aria-label="Deliveries to show"
        size="xs"
        mr="auto"
        data={FILTERS}
        value={filter}
        onChange={setFilter}
      />
      <Loaded query={log} empty={<Empty title="No deliveries to show" />}>
        {(deliveries) => (
          <DataTable label="Delivery log" headings={['Event', 'Status', 'Last try']} withActions>
            {deliveries.map((delivery) => (
              <Table.Tr key={delivery.id}>
                <Table.Td style={{ whiteSpace: 'nowrap' }}>
                  <Code>{delivery.type}</Code>{' '}
                  <Text span size="xs" c="dimmed">
                    no. {delivery.sequence}
                  </Text>
                </Table.Td>
                <Table.Td>
                  <Badge color={STATUSES[delivery.status].color} miw="max-content">
                    {STATUSES[delivery.status].label}
                  </Badge>
                </Table.Td>
                <Table.Td>
                  <Attempts {...delivery} />
                </Table.Td>
                <Table.Td>
                  <RowMenu of={`event ${delivery.sequence}`}>
                    <Menu.Item onClick={() => replay({ eventId: delivery.eventId })}>Send again</Menu.Item>
                    <Menu.Item onClick={() => askToReplayFrom(delivery.sequence)}>
                      Send this and all since
                    </Menu.Item>
                  </RowMenu>
                </Table.Td>
              </Table.Tr>
            ))}
          </DataTable>
        )}
      </Loaded>
      <ShowOlder query={log} />
      {confirmation}
    </>
  );
}
