import { Group, Pagination, Table, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';

const PAGE_ROWS = 12;

interface PagedTableProps<Row> {
  label: string;
  rows: readonly Row[];
  /** What each heading shows of a row. */
  columns: Record<string, (row: Row) => ReactNode>;
  empty: string;
}

export function PagedTable<Row>({ label, rows, columns, empty }: PagedTableProps<Row>): ReactNode {
  const [wanted, setPage] = useState(1);
  if (rows.length === 0)
    return (
      <Text c="dimmed" size="sm" py="lg" ta="center">
        {empty}
      </Text>
    );

  const pages = Math.ceil(rows.length / PAGE_ROWS);
  const page = Math.min(wanted, pages);
  return (
    <>
      <div role="group" aria-label={label} tabIndex={0} style={{ overflowX: 'auto' }}>
        <Table aria-label={label} verticalSpacing={6} style={{ whiteSpace: 'nowrap' }}>
          <Table.Thead>
            <Table.Tr>
              {Object.keys(columns).map((heading) => (
                <Table.Th key={heading} scope="col">
                  {heading}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS).map((row, place) => (
              <Table.Tr key={place}>
                {Object.entries(columns).map(([heading, cell]) => (
                  <Table.Td key={heading}>{cell(row)}</Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
      {pages > 1 && (
        <Group justify="center">
          <Pagination
            size="sm"
            total={pages}
            value={page}
            onChange={setPage}
            withControls={false}
            getItemProps={(number) => ({ 'aria-label': `Page ${number}` })}
          />
        </Group>
      )}
    </>
  );
}
