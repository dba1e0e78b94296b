import type { Trend as TrendData, TrendQuery } from '@upstander/contracts';
import { keepPreviousData } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense } from 'react';
import { api } from '../../api';
import { Empty, Loaded, Loading, Panel } from '../../ui';
import { communityName, formatShare } from '../wording';
import { PagedTable } from './paged-table';
import { DAY_MS } from './time-range';
import type { Bar } from './trend-bars';

const POLL_MS = 15_000;
const MOST_BARS = 70;

const dayFormat = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short', timeZone: 'UTC' });
const yearFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });

/** The chart library is large, and the map should not wait for it. */
const TrendBars = lazy(() => import('./trend-bars'));

/** A bar a day, or for whole weeks when days would be too many. Quiet spells keep their place. */
function barsOf({ days }: TrendData): { bars: Bar[]; daysEach: number } {
  const first = Date.parse(days[0]?.day ?? '');
  const offsetOf = (day = ''): number => (Date.parse(day) - first) / DAY_MS;
  const length = offsetOf(days.at(-1)?.day) + 1;
  const daysEach = length <= MOST_BARS ? 1 : 7 * Math.ceil(length / 7 / MOST_BARS);
  const format = length > 365 ? yearFormat : dayFormat;
  const bars = Array.from({ length: Math.ceil(length / daysEach) }, (_, place) => ({
    label: format.format(first + place * daysEach * DAY_MS),
    messages: 0,
    abusive: 0,
  }));
  for (const { day, messages, abusive } of days) {
    const bar = bars[Math.floor(offsetOf(day) / daysEach)];
    if (!bar) continue;
    bar.messages += messages;
    bar.abusive += abusive;
  }
  return { bars, daysEach };
}

export function Trend({
  groupId,
  query,
  asTable,
}: {
  groupId: number;
  query: TrendQuery;
  asTable: boolean;
}): ReactNode {
  const trend = api.useQuery(
    'get',
    '/api/network/groups/{id}/trend',
    { params: { path: { id: groupId }, query } },
    { refetchInterval: POLL_MS, placeholderData: keepPreviousData },
  );
  const { bars, daysEach } = trend.data?.days.length ? barsOf(trend.data) : { bars: [], daysEach: 1 };
  const where = query.community === undefined ? 'the group' : communityName(query.community);
  return (
    <Panel
      title="Trend"
      description={`The share of messages within ${where} that were abusive, ${daysEach === 1 ? 'each day' : `every ${daysEach} days`}.`}
    >
      <Loaded
        query={trend}
        isEmpty={() => bars.length === 0}
        empty={<Empty title="No messages in this time range" />}
      >
        {() =>
          asTable ? (
            <PagedTable
              label="Trend"
              rows={bars.toReversed()}
              empty=""
              columns={{
                From: (bar) => bar.label,
                Messages: (bar) => bar.messages,
                Abusive: (bar) => bar.abusive,
                Share: (bar) => formatShare(bar.abusive, bar.messages),
              }}
            />
          ) : (
            <Suspense fallback={<Loading />}>
              <TrendBars bars={bars} />
            </Suspense>
          )
        }
      </Loaded>
    </Panel>
  );
}
