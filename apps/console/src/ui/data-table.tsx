import { Box, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';

interface DataTableProps {
  label: string;
  headings: readonly string[];
  /** Adds a last column, for buttons, whose heading is only read aloud. */
  withActions?: boolean;
  minWidth?: number;
  children: ReactNode;
}

/** On a narrow screen it scrolls sideways, by keyboard too. */
export function DataTable({
  label,
  headings,
  withActions,
  minWidth = 520,
  children,
}: DataTableProps): ReactNode {
  return (
    <Box role="group" aria-label={label} tabIndex={0} pos="relative" style={{ overflowX: 'auto' }}>
      <Table miw={minWidth} verticalSpacing="xs" style={{ overflowWrap: 'break-word' }}>
        <Table.Thead>
          <Table.Tr>
            {headings.map((heading) => (
              <Table.Th key={heading}>{heading}</Table.Th>
            ))}
            {withActions && (
              <Table.Th w={1}>
                <VisuallyHidden>Actions</VisuallyHidden>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>{children}</Table.Tbody>
      </Table>
    </Box>
  );
}
