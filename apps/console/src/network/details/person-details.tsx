import { Anchor, Group, Stack, Text, Title } from '@mantine/core';
import type { DayRange, GroupPerson } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { Loaded, UserText } from '../../ui';
import type { Selection } from '../group/selection';
import type { Tallies } from '../group/tallies';
import { communityName, counted } from '../wording';
import { RevealName } from './reveal-name';

const MOST_PAIRS = 30;

interface PersonDetailsProps {
  groupId: number;
  pseudonym: string;
  range: DayRange;
  tallies: Tallies;
  onSelect: (selection: Selection) => void;
}

function KeyPhrases({ phrases }: Pick<GroupPerson, 'phrases'>): ReactNode {
  if (phrases.length === 0) return <Text size="sm">No shared topics in this time range.</Text>;
  const most = Math.max(...phrases.map(({ messages }) => messages));
  return (
    <Group
      component="ul"
      aria-label="Key phrases"
      gap="2px 14px"
      align="baseline"
      m={0}
      p={0}
      style={{ listStyle: 'none' }}
    >
      {phrases.map(({ phrase, messages }) => (
        <Text
          component="li"
          key={phrase}
          title={counted(messages, 'message')}
          fz={11 + (11 * messages) / most}
          fw={messages > most / 2 ? 600 : 400}
        >
          <UserText>{phrase}</UserText>
        </Text>
      ))}
    </Group>
  );
}

export function PersonDetails({
  groupId,
  pseudonym,
  range,
  tallies,
  onSelect,
}: PersonDetailsProps): ReactNode {
  const query = api.useQuery('get', '/api/network/groups/{id}/people/{pseudonym}', {
    params: { path: { id: groupId, pseudonym }, query: range },
  });
  const counts = tallies.people.find((person) => person.pseudonym === pseudonym);
  const pairs = tallies.pairs.filter(({ author, target }) => author === pseudonym || target === pseudonym);

  return (
    <Loaded query={query}>
      {({ community, phrases, revealable }) => (
        <>
          <Text size="sm">
            {communityName(community)}
            {counts && ` · ${counted(counts.contacts, 'contact')} · ${counted(counts.messages, 'message')}`}
          </Text>
          <Stack gap={4}>
            <Title order={3} size="h5">
              Key phrases
            </Title>
            <KeyPhrases phrases={phrases} />
            <Text size="xs" c="dimmed">
              From posts and comments, never from direct messages.
            </Text>
          </Stack>
          {pairs.length > 0 && (
            <Stack gap={4} align="flex-start">
              <Title order={3} size="h5">
                Abusive messages
              </Title>
              {pairs.slice(0, MOST_PAIRS).map(({ author, target, abusive, returned }) => (
                <Anchor
                  key={`${author} ${target}`}
                  component="button"
                  size="sm"
                  ta="left"
                  onClick={() => onSelect({ kind: 'pair', between: author, and: target })}
                >
                  {abusive} {author === pseudonym ? `to ${target}` : `from ${author}`}
                  {returned > 0 && `, ${returned} back`}
                </Anchor>
              ))}
            </Stack>
          )}
          {revealable ? (
            <RevealName groupId={groupId} pseudonym={pseudonym} />
          ) : (
            <Text size="xs" c="dimmed">
              A name can be revealed only for someone in a case that a moderator has confirmed.
            </Text>
          )}
        </>
      )}
    </Loaded>
  );
}
