import { BarChart, LineChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import { Center, Group, Progress, Stack, Text } from '@mantine/core';
import type { Dashboard } from '@upstander/contracts';
import type { ReactNode } from 'react';
import { formatCount, formatDuration, formatShare, Panel } from '../ui';

const HEIGHT = 200;

const PERIOD_FORMATS: Record<Dashboard['step'], Intl.DateTimeFormatOptions> = {
  hour: { weekday: 'short', hour: 'numeric' },
  day: { day: 'numeric', month: 'short' },
  week: { day: 'numeric', month: 'short', year: '2-digit' },
  month: { month: 'short', year: 'numeric' },
  year: { year: 'numeric' },
};

const compact = new Intl.NumberFormat(undefined, { notation: 'compact' });
const AXES = {
  h: HEIGHT,
  dataKey: 'label',
  tickLine: 'none',
  strokeDasharray: '0',
  gridColor: 'var(--line)',
  xAxisProps: { minTickGap: 24 },
  legendProps: { itemSorter: null },
} as const;
const COUNTS = {
  ...AXES,
  valueFormatter: (count: number) => formatCount(count),
  maxBarWidth: 48,
  barChartProps: { margin: { top: 8 } },
  yAxisProps: { allowDecimals: false, width: 44, tickFormatter: (count: number) => compact.format(count) },
};
const LINES = {
  ...AXES,
  curveType: 'linear',
  dotProps: { r: 3 },
  lineChartProps: { margin: { top: 8 } },
} as const;

function ChartPanel({
  title,
  description,
  shown,
  children,
}: {
  title: string;
  description: string;
  shown: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Panel title={title} description={description}>
      {shown ? (
        children
      ) : (
        <Center h={HEIGHT} c="dimmed" fz="sm">
          Nothing to show for this period.
        </Center>
      )}
    </Panel>
  );
}

const WAIT_UNITS = [
  { name: 'days', seconds: 86_400 },
  { name: 'h', seconds: 3_600 },
  { name: 'min', seconds: 60 },
];

/** One unit for the whole axis, so that its ticks fall on round numbers. */
function waitUnitFor(periods: Dashboard['periods']): { name: string; seconds: number } {
  const longest = Math.max(...periods.map(({ slowSeconds }) => slowSeconds ?? 0));
  return WAIT_UNITS.find(({ seconds }) => longest >= 2 * seconds) ?? { name: 's', seconds: 1 };
}

function ageLabel(from: number | null | undefined, under: number | null): string {
  const hours = (count: number): string => formatDuration(count * 3_600_000);
  return under === null ? `over ${hours(from ?? 0)}` : `under ${hours(under)}`;
}

export function Charts({ step, periods, decisions, queue }: Dashboard): ReactNode {
  const format = new Intl.DateTimeFormat(undefined, { ...PERIOD_FORMATS[step], timeZone: 'UTC' });
  const unit = waitUnitFor(periods);
  const data = periods.map((period) => ({
    ...period,
    median: period.medianSeconds && period.medianSeconds / unit.seconds,
    slow: period.slowSeconds && period.slowSeconds / unit.seconds,
    label: format.format(new Date(period.start)),
    overturnRate: period.automatic > 0 ? period.overturned / period.automatic : null,
  }));
  const ages = queue.ages.map((band, index) => ({
    ...band,
    label: ageLabel(queue.ages[index - 1]?.underHours, band.underHours),
  }));
  return (
    <>
      <ChartPanel
        title="Volume"
        description={`Messages sent each ${step}.`}
        shown={data.some(({ messages }) => messages > 0)}
      >
        <BarChart
          {...COUNTS}
          data={data}
          series={[{ name: 'messages', label: 'Messages', color: 'harbor.5' }]}
        />
      </ChartPanel>
      <ChartPanel
        title="Severity"
        description={`Bullying found each ${step}.`}
        shown={data.some(({ low, medium, high }) => low + medium + high > 0)}
      >
        <BarChart
          {...COUNTS}
          data={data}
          type="stacked"
          withLegend
          series={[
            { name: 'low', label: 'Low', color: 'yellow.4' },
            { name: 'medium', label: 'Medium', color: 'orange.6' },
            { name: 'high', label: 'High', color: 'red.9' },
          ]}
        />
      </ChartPanel>
      <ChartPanel
        title="Queue age"
        description="How long the cases open now have waited."
        shown={queue.open > 0}
      >
        <BarChart
          {...COUNTS}
          data={ages}
          type="stacked"
          withLegend
          xAxisProps={{ minTickGap: 2 }}
          series={[
            { name: 'urgent', label: 'Urgent', color: 'red.9' },
            { name: 'other', label: 'Other', color: 'gray.5' },
          ]}
        />
      </ChartPanel>
      <ChartPanel
        title="Time to decision"
        description="How long cases waited for a moderator’s decision."
        shown={decisions.decided > 0}
      >
        <LineChart
          {...LINES}
          data={data}
          withLegend
          valueFormatter={(wait) => `${compact.format(wait)} ${unit.name}`}
          series={[
            { name: 'median', label: 'Median', color: 'harbor.6' },
            { name: 'slow', label: 'Nine in ten within', color: 'gray.5', strokeDasharray: '4 4' },
          ]}
        />
      </ChartPanel>
      <ChartPanel
        title="Overturn rate"
        description="Automatic sanctions that a moderator found to be wrong."
        shown={decisions.automatic > 0}
      >
        <LineChart
          {...LINES}
          data={data}
          valueFormatter={(rate) => formatShare(rate, 1)}
          yAxisProps={{ domain: [0, 1] }}
          series={[{ name: 'overturnRate', label: 'Overturned', color: 'violet.5' }]}
        />
      </ChartPanel>
    </>
  );
}

export type Share = [label: string, count: number, color: string];

/** Bars to compare a few counts, each with its number in plain text. */
export function Shares({ shares, whole }: { shares: readonly Share[]; whole: number }): ReactNode {
  const most = Math.max(1, ...shares.map(([, count]) => count));
  return (
    <Stack gap="sm">
      {shares.map(([label, count, color]) => (
        <div key={label}>
          <Group justify="space-between" fz="sm" mb={4}>
            {label}
            <Text inherit>
              <b>{formatCount(count)}</b>{' '}
              <Text span inherit c="dimmed">
                ({formatShare(count, whole)})
              </Text>
            </Text>
          </Group>
          <Progress aria-hidden value={(100 * count) / most} color={color} size="sm" bg="transparent" />
        </div>
      ))}
    </Stack>
  );
}
