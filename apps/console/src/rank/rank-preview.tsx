import { Table, Text } from '@mantine/core';
import type { Opinion, RankSettings, RankTuning } from '@upstander/contracts';
import { bullyingRank, type Background } from '@upstander/network';
import type { ReactNode } from 'react';
import { Panel, useNow } from '../ui';

const INSULTS = [0, 1, 3, 10, 20, 60, 300, 1_800];

const OPINIONS: Record<Opinion, string> = {
  'too-low': 'Too low',
  right: 'About right',
  'too-high': 'Too high',
};

function examplesAt(now: Date): [string, Background][] {
  const girl = { birthYear: now.getUTCFullYear() - 14, gender: 'female' };
  return [
    ['No profile', {}],
    ['Girl, 14', girl],
    ['And new to town and school', { ...girl, movedAt: now, changedSchoolAt: now }],
  ];
}

/** `settings` is undefined while the form holds something that could not be saved. */
export function RankPreview({ settings }: { settings: RankSettings | undefined }): ReactNode {
  const now = new Date(useNow());
  const examples = examplesAt(now);
  return (
    <Panel
      title="What these constants give"
      description="The rank for a number of wall insults in the window. ▲ marks an alarm."
    >
      {settings ? (
        <Table layout="fixed">
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Insults</Table.Th>
              {examples.map(([name]) => (
                <Table.Th key={name}>{name}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {INSULTS.map((wall) => (
              <Table.Tr key={wall}>
                <Table.Th scope="row">{wall.toLocaleString()}</Table.Th>
                {examples.map(([name, background]) => {
                  const { rank, alarm } = bullyingRank({ wall, photo: 0 }, background, settings, now);
                  return (
                    <Table.Td key={name} c={alarm ? 'red' : undefined}>
                      {Math.floor(rank)} {alarm && '▲'}
                    </Table.Td>
                  );
                })}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      ) : (
        <Text size="sm">One of the constants is missing or out of range.</Text>
      )}
    </Panel>
  );
}

export function GuardianOpinions({ feedback }: Pick<RankTuning, 'feedback'>): ReactNode {
  const rows = Object.entries(OPINIONS).map(([opinion, words]) => {
    const { guardians = 0, meanRank } = feedback.find((row) => row.opinion === opinion) ?? {};
    return [words, guardians, meanRank?.toFixed(0) ?? '–'];
  });
  return (
    <Panel
      title="What guardians say"
      description="Each guardian’s latest answer to “Does this rank seem right?”"
    >
      <Table data={{ head: ['Answer', 'Guardians', 'Mean rank'], body: rows }} />
    </Panel>
  );
}
