import { Box, ColorSwatch, Group, NavLink, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Panel } from '../../ui';
import { colourOf, usePalette } from '../map/palette';
import { communityName, countPeople, formatShare } from '../wording';
import type { View } from './selection';
import type { CommunityTally } from './tallies';

const MOST_LISTED = 100;

interface LegendProps {
  view: View;
  communities: CommunityTally[];
  focus: number | undefined;
  onFocus: (community: number | undefined) => void;
}

function Line({
  colour,
  thickness,
  children,
}: {
  colour: string;
  thickness: number;
  children: string;
}): ReactNode {
  return (
    <Group gap="sm" wrap="nowrap">
      <Box w={28} h={thickness} bg={colour} bdrs="xl" flex="none" />
      <Text size="sm">{children}</Text>
    </Group>
  );
}

export function Legend({ view, communities, focus, onFocus }: LegendProps): ReactNode {
  const palette = usePalette();
  const isAbuse = view === 'abuse';
  return (
    <Panel
      title="Legend"
      description={
        isAbuse
          ? 'Choose a red line to read its messages. A larger dot got more abuse.'
          : 'Choose a person to see what they talk about. A larger dot has more contacts.'
      }
    >
      {isAbuse && (
        <Stack gap={4}>
          <Line colour={palette.abuse} thickness={5}>
            Abuse that runs one way
          </Line>
          <Line colour={palette.banter} thickness={2}>
            Both ways, so perhaps banter
          </Line>
          <Line colour={palette.person} thickness={1}>
            No abuse
          </Line>
        </Stack>
      )}
      <Box mah={280} style={{ overflowY: 'auto' }}>
        {communities.slice(0, MOST_LISTED).map(({ community, people, messages, abusive }) => (
          <NavLink
            key={community}
            component="button"
            py={4}
            bdrs="sm"
            label={communityName(community)}
            description={`${countPeople(people)} · ${formatShare(abusive, messages)} abusive`}
            leftSection={
              !isAbuse && <ColorSwatch size={14} withShadow={false} color={colourOf(community, palette)} />
            }
            active={community === focus}
            aria-pressed={community === focus}
            onClick={() => onFocus(community === focus || community === null ? undefined : community)}
          />
        ))}
      </Box>
      {communities.length > MOST_LISTED && (
        <Text size="xs" c="dimmed">
          These are the {MOST_LISTED} largest. The table has everyone.
        </Text>
      )}
    </Panel>
  );
}
