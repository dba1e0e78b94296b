import { Badge, Grid, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { PersonRecord } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { api, useLive } from '../api';
import { PersonRank } from '../rank/person-rank';
import { useSession } from '../session/session';
import {
  Figure,
  formatCount,
  formatDuration,
  Loaded,
  Page,
  Panel,
  SeverityBadge,
  StandingBadge,
  Time,
} from '../ui';
import { CaseLink } from './event-details';
import { PersonTimeline } from './person-timeline';
import { PersonalDataPanel } from './personal-data-panel';

const LIVE_MS = 3_000;

/** The router's own parameter turns the text "%2F" in an id into a slash, and so into someone else. */
function usePersonId(): string {
  const segment = useLocation().pathname.split('/')[2] ?? '';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function Cases({ id, cases }: { id: string } & Pick<PersonRecord, 'cases'>): ReactNode {
  return (
    <Panel title="Cases" description={cases.length === 0 && 'They are in no case.'}>
      {cases.map((one) => (
        <Group key={one.id} gap="xs" fz="sm">
          <CaseLink id={one.id} />
          <SeverityBadge severity={one.severity} />
          {one.status === 'open' && <Badge color="blue">Open</Badge>}
          <Text inherit c="dimmed" ml="auto">
            as {one.author === id ? 'author' : 'target'}, <Time at={one.openedAt} />
          </Text>
        </Group>
      ))}
    </Panel>
  );
}

function Sanctions({ sanctions }: Pick<PersonRecord, 'sanctions'>): ReactNode {
  return (
    <Panel title="Sanctions" description={sanctions.length === 0 && 'They have had none.'}>
      {sanctions.map(({ id, until, appliedAt, automatic, endedHow }) => (
        <Group key={id} gap="xs" fz="sm">
          <Text inherit fw={500}>
            {until ? `Suspension, ${formatDuration(Date.parse(until) - Date.parse(appliedAt))}` : 'Ban'}
          </Text>
          {endedHow && <Badge color="gray">{endedHow}</Badge>}
          <Text inherit c="dimmed" ml="auto">
            {automatic ? 'automatic' : 'by a moderator'}, <Time at={appliedAt} />
          </Text>
        </Group>
      ))}
    </Panel>
  );
}

function Summary({ standing, profile }: PersonRecord): ReactNode {
  const facts = [profile?.country, profile?.birthYear && `born ${profile.birthYear}`].filter(Boolean);
  return (
    <Group gap="xs" mt={4}>
      <StandingBadge standing={standing} /> {facts.join(' · ')}
    </Group>
  );
}

export default function PersonPage(): ReactNode {
  const id = usePersonId();
  const { role } = useSession().member;
  const person = api.useQuery('get', '/api/people/{id}', { params: { path: { id } } });
  useLive('/api/people/{id}', LIVE_MS);
  useLive('/api/people/{id}/timeline', LIVE_MS);
  return (
    <Page title={id} description={person.data && <Summary {...person.data} />}>
      <Loaded query={person}>
        {(record) => (
          <Grid>
            <Grid.Col span={{ base: 12, md: 5 }}>
              <Stack>
                <SimpleGrid cols={2}>
                  <Figure label="Bullying sent" value={formatCount(record.sent.bullying)}>
                    of {formatCount(record.sent.messages, 'message')}, to{' '}
                    {formatCount(record.sent.people, 'person', 'people')}
                  </Figure>
                  <Figure label="Bullying received" value={formatCount(record.received.bullying)}>
                    of {formatCount(record.received.messages, 'message')}, from{' '}
                    {formatCount(record.received.people, 'person', 'people')}
                  </Figure>
                </SimpleGrid>
                <Cases id={id} cases={record.cases} />
                <Sanctions sanctions={record.sanctions} />
                <PersonRank person={id} />
                {role === 'admin' && <PersonalDataPanel id={id} record={record} />}
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 7 }}>
              <PersonTimeline id={id} />
            </Grid.Col>
          </Grid>
        )}
      </Loaded>
    </Page>
  );
}
