import { Group, NativeSelect, Paper, Stack, Table, Text, TextInput } from '@mantine/core';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { IconHistory } from '@tabler/icons-react';
import type { AuditEntry } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, http } from '../api';
import { DataTable, Empty, Loaded, Page, PersonLink, ShowOlder, Time, UserText } from '../ui';
import { CsvButton } from './csv-button';
import { CaseLink, EventDetails } from './event-details';
import { titleOf } from './event-words';
import { SearchField } from './search-field';
import { useUrlFilter } from './url-filter';

function Filters(): ReactNode {
  const [params, set] = useUrlFilter();
  const { types = [], actors = [] } = api.useQuery('get', '/api/audit/choices').data ?? {};
  const bound = (
    name: string,
  ): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: params.get(name) ?? '',
    onChange: ({ target }) => set(name, target.value),
  });
  return (
    <Group gap="xs" align="flex-end">
      <SearchField
        label="Search"
        placeholder="A person, case number, message id or word"
        flex="3 1 20rem"
        query={params.get('q') ?? ''}
        onSearch={(q) => set('q', q)}
      />
      <NativeSelect
        label="What"
        flex="1 1 9rem"
        data={[{ value: '', label: 'Anything' }, ...types.map((value) => ({ value, label: titleOf(value) }))]}
        {...bound('type')}
      />
      <NativeSelect
        label="By"
        flex="1 1 9rem"
        data={[{ value: '', label: 'Anyone' }, ...actors]}
        {...bound('actor')}
      />
      <TextInput label="From (UTC)" type="date" max="9999-12-31" flex="1 1 9rem" {...bound('from')} />
      <TextInput label="To (UTC)" type="date" max="9999-12-31" flex="1 1 9rem" {...bound('to')} />
    </Group>
  );
}

function Row({ entry }: { entry: AuditEntry }): ReactNode {
  return (
    <Table.Tr style={{ verticalAlign: 'top' }}>
      <Table.Td c="dimmed" w={1}>
        <Time at={entry.at} exact />
      </Table.Td>
      <Table.Td>
        <Text inherit fw={500}>
          {titleOf(entry.type)}
        </Text>
        <EventDetails event={entry} />
      </Table.Td>
      <Table.Td w="18%" maw={220}>
        {entry.person !== null && (
          <div>
            <PersonLink id={entry.person} />
          </div>
        )}
        {entry.caseId !== null && <CaseLink id={entry.caseId} />}
      </Table.Td>
      <Table.Td w="20%">
        <UserText>{entry.actor}</UserText>
      </Table.Td>
    </Table.Tr>
  );
}

export default function AuditPage(): ReactNode {
  const [params] = useUrlFilter();
  const filter = Object.fromEntries(params);
  const log = useInfiniteQuery({
    queryKey: ['get', '/api/audit', filter],
    initialPageParam: undefined as number | undefined,
    queryFn: async ({ pageParam: before, signal }) =>
      (await http.GET('/api/audit', { params: { query: { ...filter, before } }, signal })).data,
    getNextPageParam: (page) => page?.next,
    select: ({ pages }) => pages.flatMap((page) => page?.entries ?? []),
    placeholderData: keepPreviousData,
  });
  return (
    <Page
      title="Audit log"
      description="Everything that the policy, the staff and the platform have done."
      actions={<CsvButton href={`/api/audit.csv?${params.toString()}`} />}
    >
      <Paper withBorder p="md">
        <Stack gap="sm">
          <Filters />
          <Loaded
            query={log}
            empty={
              <Empty icon={IconHistory} title="Nothing matches">
                A person’s or a message’s id must be given whole.
              </Empty>
            }
          >
            {(entries) => (
              <DataTable label="Audit log" headings={['When', 'What', 'About', 'By']} minWidth={640}>
                {entries.map((entry) => (
                  <Row key={entry.seq} entry={entry} />
                ))}
              </DataTable>
            )}
          </Loaded>
          <ShowOlder query={log} />
        </Stack>
      </Paper>
    </Page>
  );
}
