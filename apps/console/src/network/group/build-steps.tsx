import { Alert, Button, Group, Progress, Stack, Table, Text } from '@mantine/core';
import type { BuildStage, BuildStep, WatchGroup } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api, refresh } from '../../api';
import { Panel, Time, UserText } from '../../ui';
import { counted, countPeople } from '../wording';

const STEP_NAMES: Record<BuildStep['step'], string> = {
  layer1: 'Seeds and places',
  layer2: 'Second layer',
  layer3: 'Third layer',
  split: 'Split',
  exclude: 'After excluded words',
  keep: 'After age and school',
  resplit: 'Split again',
};

const STAGE_NAMES: Record<BuildStage, string> = {
  waiting: 'Waiting to be built',
  expanding: 'Following messages outwards',
  splitting: 'Finding communities and pruning',
  saving: 'Dealing out pseudonyms',
};

const countCommunities = (count: number): string => counted(count, 'community', 'communities');

export function describeSize({ steps }: WatchGroup): string {
  const last = steps.at(-1);
  return last ? `${countPeople(last.people)}, ${countCommunities(last.communities ?? 0)}` : 'Not built yet';
}

export function BuildStatus({ group: { building, failure } }: { group: WatchGroup }): ReactNode {
  if (!building)
    return (
      failure && (
        <Alert color="red" title="The last build failed">
          {failure}
        </Alert>
      )
    );
  return (
    <Stack gap={4}>
      <Text size="sm" role="status">
        {STAGE_NAMES[building.stage]}…
      </Text>
      <Progress
        value={Math.max(3, Math.round(100 * building.progress))}
        aria-label="Progress of the build"
        animated
      />
    </Stack>
  );
}

export function BuildSteps({ group: { steps, builtAt } }: { group: WatchGroup }): ReactNode {
  const most = Math.max(1, ...steps.map(({ people }) => people));
  return (
    <Panel
      title="How the group was built"
      description={
        builtAt && (
          <>
            Members were worked out <Time at={builtAt} />. Messages are counted as they arrive.
          </>
        )
      }
    >
      <Table verticalSpacing={6} horizontalSpacing={6}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Step</Table.Th>
            <Table.Th colSpan={2}>People who remain</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {steps.map(({ step, people, communities, unknownSeeds }) => (
            <Table.Tr key={step}>
              <Table.Td>
                {STEP_NAMES[step]}
                {communities !== undefined && ` into ${countCommunities(communities)}`}
                {unknownSeeds ? (
                  <Text size="xs" c="red">
                    {counted(unknownSeeds, 'seed')} not found: no message or profile has that id.
                  </Text>
                ) : null}
              </Table.Td>
              <Table.Td ta="right" w={1}>
                {people.toLocaleString()}
              </Table.Td>
              <Table.Td w="40%" aria-hidden>
                <Progress value={(100 * people) / most} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

export function HeldPeople({
  group,
  onShow,
}: {
  group: WatchGroup;
  onShow: (pseudonym: string) => void;
}): ReactNode {
  const decide = api.useMutation('post', '/api/network/groups/{id}/held/{pseudonym}', {
    onSettled: () => refresh('/api/network/groups/{id}'),
  });
  if (group.held.length === 0) return null;
  return (
    <Panel
      title="Central people to confirm"
      description="A rule would remove these people, but much of the group is joined through them. They stay until you decide."
    >
      <Stack gap="xs" mah={260} style={{ overflowY: 'auto' }}>
        {group.held.map(({ pseudonym, contacts, excludedBy }) => (
          <Group key={pseudonym} gap="xs" role="group" aria-label={pseudonym}>
            <Text size="sm" flex="1 1 16rem">
              <b>{pseudonym}</b> has {counted(contacts, 'contact')}.{' '}
              {excludedBy === null ? (
                'Their profile does not fit the ages or school.'
              ) : (
                <>
                  Their bio matches “<UserText>{excludedBy}</UserText>”.
                </>
              )}
            </Text>
            <Group gap="xs" wrap="nowrap">
              <Button size="xs" variant="subtle" onClick={() => onShow(pseudonym)}>
                Show
              </Button>
              {(['keep', 'remove'] as const).map((decision) => (
                <Button
                  key={decision}
                  size="xs"
                  variant="default"
                  disabled={decide.isPending}
                  onClick={() =>
                    decide.mutate({ params: { path: { id: group.id, pseudonym } }, body: { decision } })
                  }
                >
                  {decision === 'keep' ? 'Keep' : 'Remove'}
                </Button>
              ))}
            </Group>
          </Group>
        ))}
      </Stack>
    </Panel>
  );
}
