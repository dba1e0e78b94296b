import { NumberInput, Table, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { RankSettings } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Panel } from '../ui';

const COLUMNS = Object.entries({
  upToAge: 'Up to age',
  female: 'Female',
  male: 'Male',
  other: 'Other or unknown',
});

export function AgeBands({ form }: { form: UseFormReturnType<RankSettings> }): ReactNode {
  return (
    <Panel
      title="Age and gender"
      description="A factor from 0 to 1. It is 0 past the last age, and when the age is unknown."
    >
      <Table withRowBorders={false} horizontalSpacing={4} verticalSpacing={4} layout="fixed">
        <Table.Thead>
          <Table.Tr>
            {COLUMNS.map(([field, heading]) => (
              <Table.Th key={field}>{heading}</Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {form.values.ageBands.map((_, band) => (
            <Table.Tr key={band}>
              {COLUMNS.map(([field, heading]) => (
                <Table.Td key={field}>
                  <NumberInput
                    aria-label={`${heading}, row ${band + 1}`}
                    hideControls
                    {...form.getInputProps(`ageBands.${band}.${field}`)}
                  />
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {form.errors.ageBands && (
        <Text c="red" size="sm" role="alert">
          The ages {form.errors.ageBands}.
        </Text>
      )}
    </Panel>
  );
}
