import { Table } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { IconUserSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api';
import { DataTable, Empty, Loaded, Page, Panel, PersonLink, StandingBadge } from '../ui';
import { SearchField } from './search-field';
import { useUrlFilter } from './url-filter';

export default function PeoplePage(): ReactNode {
  const [params, set] = useUrlFilter();
  const q = params.get('q') ?? '';
  const found = api.useQuery(
    'get',
    '/api/people',
    { params: { query: { q } } },
    { placeholderData: keepPreviousData },
  );
  const nobody = (
    <Empty icon={IconUserSearch} title={q ? 'No one’s id begins like that' : 'No one has been sanctioned'}>
      {q && (
        <>
          Capitals matter. You can still open the page for <PersonLink id={q} />.
        </>
      )}
    </Empty>
  );
  return (
    <Page
      title="People"
      description="Anyone who has sent or received a message, by their id on your platform."
    >
      <SearchField
        aria-label="Find a person"
        placeholder="The start of an id"
        maw={480}
        query={q}
        onSearch={(typed) => set('q', typed)}
      />
      <Panel title={q ? 'First matches' : 'Recently sanctioned'}>
        <Loaded query={found} isEmpty={({ people }) => people.length === 0} empty={nobody}>
          {({ people }) => (
            <DataTable label="People" headings={['Person', 'Standing']} minWidth={280}>
              {people.map(({ id, standing }) => (
                <Table.Tr key={id}>
                  <Table.Td w="50%">
                    <PersonLink id={id} />
                  </Table.Td>
                  <Table.Td>
                    <StandingBadge standing={standing} />
                  </Table.Td>
                </Table.Tr>
              ))}
            </DataTable>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
