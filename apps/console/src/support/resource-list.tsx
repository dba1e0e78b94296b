import { Anchor, Badge, Box, Button, Group, Stack, Text } from '@mantine/core';
import type { Listing } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Empty, UserText } from '../ui';
import { ABUSE_NAMES, countryName, KIND_NAMES, READER_NAMES } from './names';
import type { Entry } from './resource-form';

const MOST_COUNTRIES_NAMED = 3;

function readersOf({ countries, minAge, maxAge, abuseKinds, shownTo }: Listing): string {
  const places =
    countries.length > MOST_COUNTRIES_NAMED
      ? `${countries.length} countries`
      : countries.map(countryName).join(', ');
  return [
    places || 'Anywhere',
    minAge !== undefined && `from age ${minAge}`,
    maxAge !== undefined && `up to age ${maxAge}`,
    abuseKinds.map((kind) => ABUSE_NAMES[kind]).join(', '),
    shownTo !== 'everyone' && READER_NAMES[shownTo],
  ]
    .filter(Boolean)
    .join(' · ');
}

export function ResourceList({
  entries,
  onEdit,
}: {
  entries: readonly Entry[];
  onEdit: (entry: Entry) => void;
}): ReactNode {
  if (entries.length === 0)
    return <Empty title="No resources">People here would be offered no one to talk to.</Empty>;
  return (
    <Stack component="ul" gap={0} p={0} m={0}>
      {entries.map((entry) => {
        const { name, kind, url, phone, sms } = entry.listing;
        return (
          <Group
            key={entry.id}
            component="li"
            py="xs"
            wrap="nowrap"
            style={{ borderTop: '1px solid var(--line)' }}
          >
            <Group flex={1} miw={0} gap="0.25rem 1rem">
              <Box flex="1 1 16rem" miw={0}>
                <Group gap="xs">
                  <Text size="sm" fw={600}>
                    <UserText>{name}</UserText>
                  </Text>
                  <Badge variant="light" color={kind === 'crisis' ? 'red' : 'gray'}>
                    {KIND_NAMES[kind]}
                  </Badge>
                </Group>
                <Text size="xs" c="dimmed">
                  {readersOf(entry.listing)}
                </Text>
              </Box>
              <Box flex="1 1 14rem" miw={0}>
                <Text size="sm">
                  {[phone && `Call ${phone}`, sms && `Text ${sms}`].filter(Boolean).join(' · ')}
                </Text>
                {url && (
                  <Anchor href={url} target="_blank" rel="noreferrer" size="sm" display="block" truncate>
                    {url}
                  </Anchor>
                )}
              </Box>
            </Group>
            <Button
              variant="default"
              size="xs"
              flex="none"
              aria-label={`Edit ${name}`}
              onClick={() => onEdit(entry)}
            >
              Edit
            </Button>
          </Group>
        );
      })}
    </Stack>
  );
}
