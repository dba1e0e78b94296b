import { Alert, Anchor, SegmentedControl, SimpleGrid, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { IconChartBar } from '@tabler/icons-react';
import type { Action, Dashboard, DraftCounts } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { Empty, Figure, formatCount, formatDuration, formatShare, Loaded, Page, Panel, Time } from '../ui';
import { Charts, Shares, type Share } from './charts';
import { CsvButton } from './csv-button';
import { useUrlFilter } from './url-filter';

const REFRESHING = { refetchInterval: 30_000, placeholderData: keepPreviousData };
const LONGEST_DAYS = 3_650;
const PERIODS = [
  { value: '1', label: '24 hours' },
  { value: '7', label: '7 days' },
  { value: '30', label: '30 days' },
  { value: '365', label: 'Year' },
  { value: 'all', label: 'All' },
];

function total(counts: Record<string, number>): number {
  return Object.values(counts).reduce((sum, count) => sum + count, 0);
}

function Responses({
  title,
  description,
  counts,
}: {
  title: string;
  description: string;
  counts: Record<Action, number>;
}): ReactNode {
  if (total(counts) === 0) return null;
  const shares: Share[] = [
    ['Prompted', counts.reflect, 'blue.5'],
    ['Held for review', counts.review, 'violet.5'],
    ['Suspended', counts.suspend, 'orange.6'],
    ['Banned', counts.ban, 'red.9'],
  ];
  return (
    <Panel
      title={title}
      description={`${description} Of ${formatCount(total(counts), 'message')}, the rest were allowed.`}
    >
      <Shares shares={shares} whole={total(counts)} />
    </Panel>
  );
}

function Prompts({ counts }: { counts: DraftCounts }): ReactNode {
  const shares: Share[] = [
    ['Softened', counts.softened, 'harbor.6'],
    ['Not sent', counts.dropped, 'harbor.4'],
    ['Sent unchanged', counts.unchanged, 'orange.6'],
    ['Left unanswered', counts.abandoned, 'gray.5'],
  ];
  if (total(counts) === 0)
    return (
      <Text size="sm" c="dimmed">
        No draft was prompted in this period.
      </Text>
    );
  return <Shares shares={shares} whole={total(counts)} />;
}

function Headlines({ figures, drafts }: { figures: Dashboard; drafts: DraftCounts | undefined }): ReactNode {
  const { periods, queue, decisions } = figures;
  const messages = total(figures.enforced) + total(figures.observed);
  const bullying = periods.reduce((sum, { low, medium, high }) => sum + low + medium + high, 0);
  const changed = drafts ? drafts.softened + drafts.dropped : 0;
  const prompted = drafts ? total(drafts) : 0;
  return (
    <SimpleGrid cols={{ base: 2, sm: 3, lg: 5 }}>
      <Figure label="Messages" value={formatCount(messages)}>
        {formatCount(bullying)} looked like bullying
      </Figure>
      <Figure label="Open cases" value={formatCount(queue.open)}>
        {queue.oldestAt ? (
          <>
            The oldest came in <Time at={queue.oldestAt} />
          </>
        ) : (
          'The queues are clear'
        )}
      </Figure>
      <Figure
        label="Median to decide"
        value={decisions.medianSeconds === null ? '–' : formatDuration(decisions.medianSeconds * 1_000)}
      >
        {formatCount(decisions.decided, 'case')} decided
      </Figure>
      <Figure label="Overturned" value={formatShare(decisions.overturned, decisions.automatic)}>
        {formatCount(decisions.overturned)} of {formatCount(decisions.automatic, 'automatic sanction')}{' '}
        reviewed
      </Figure>
      <Figure label="Changed by a prompt" value={formatShare(changed, prompted)}>
        {formatCount(changed)} of {formatCount(prompted, 'draft')} softened or not sent
      </Figure>
    </SimpleGrid>
  );
}

function isBlank({ enforced, observed, earlier, queue }: Dashboard): boolean {
  return total(enforced) + total(observed) + earlier + queue.open === 0;
}

export default function DashboardPage(): ReactNode {
  const [params, set] = useUrlFilter();
  const period = PERIODS.find(({ value }) => value === params.get('days'))?.value ?? '30';
  const days = period === 'all' ? undefined : Number(period);
  const dashboard = api.useQuery('get', '/api/dashboard', { params: { query: { days } } }, REFRESHING);
  const drafts = api.useQuery(
    'get',
    '/api/drafts/counts',
    { params: { query: { days: days ?? LONGEST_DAYS } } },
    REFRESHING,
  );
  const actions = (
    <>
      <SegmentedControl
        aria-label="Period"
        data={PERIODS}
        value={period}
        onChange={(value) => set('days', value)}
      />
      <CsvButton href={`/api/dashboard.csv${days ? `?days=${days}` : ''}`} />
    </>
  );
  const blank = (
    <Empty icon={IconChartBar} title="No messages yet">
      Figures appear once your platform sends messages, or you import a history.
    </Empty>
  );
  return (
    <Page title="Dashboard" description="Times are in UTC." actions={actions}>
      <Loaded
        query={dashboard}
        isEmpty={(figures) => isBlank(figures) && (!drafts.data || total(drafts.data) === 0)}
        empty={blank}
      >
        {(figures) => (
          <>
            {figures.earlier > 0 && total(figures.enforced) + total(figures.observed) === 0 && (
              <Alert color="blue">
                All {formatCount(figures.earlier, 'message')} were sent before this period.{' '}
                <Anchor component={Link} to="?days=all" inherit underline="always">
                  Show all time
                </Anchor>
              </Alert>
            )}
            <Headlines figures={figures} drafts={drafts.data} />
            <SimpleGrid cols={{ base: 1, md: 2 }}>
              <Charts {...figures} />
              <Panel
                title="After a prompt"
                description="What authors did with a draft when asked to think again."
              >
                <Loaded query={drafts}>{(counts) => <Prompts counts={counts} />}</Loaded>
              </Panel>
              <Responses title="Responses" description="What the policy did." counts={figures.enforced} />
              <Responses
                title="Only observed"
                description="What the policy would have done."
                counts={figures.observed}
              />
            </SimpleGrid>
          </>
        )}
      </Loaded>
    </Page>
  );
}
