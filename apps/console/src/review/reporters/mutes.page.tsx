import { Group, Paper, Text } from '@mantine/core';
import { IconBellOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { Empty, Loaded, Page, PersonLink, Time } from '../../ui';
import { MuteButton, recordInWords } from './mute-button';

export default function MutesPage(): ReactNode {
  const empty = (
    <Empty title="No one is muted" icon={IconBellOff}>
      If someone misuses reports, mute them from one of their reports in a case.
    </Empty>
  );
  return (
    <Page
      title="Muted reporters"
      description="Their reports open no case. Messages to them are still checked, and they can still ask for help."
    >
      <Paper withBorder px="md" py={4}>
        <Loaded query={api.useQuery('get', '/api/mutes')} empty={empty}>
          {(reporters) =>
            reporters.map((reporter) => (
              <Group key={reporter.id} py="xs" fz="sm">
                <PersonLink id={reporter.id} />
                <Text inherit c="dimmed" flex="1 1 14rem">
                  {recordInWords(reporter)} Muted until{' '}
                  {reporter.mutedUntil && <Time at={reporter.mutedUntil} exact />}.
                </Text>
                <MuteButton reporter={reporter} />
              </Group>
            ))
          }
        </Loaded>
      </Paper>
    </Page>
  );
}
