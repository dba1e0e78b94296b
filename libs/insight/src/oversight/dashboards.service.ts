import { Injectable } from '@nestjs/common';
import type { Action, Dashboard, DashboardPeriod, DecisionFigures } from '@upstander/contracts';
import { DAY_MS, HOUR_MS, noActions } from '@upstander/policy';
import { Database, Sql } from '@upstander/storage';

const QUEUE_AGE_HOURS = [1, 4, 24, 72];

type DecisionRow = DecisionFigures & { start: string | null };
type VolumeRow = Omit<DashboardPeriod, keyof DecisionFigures>;

/** The finest step that keeps a chart to about a hundred bars. */
function stepFor(spanMs: number): Dashboard['step'] {
  const days = spanMs / DAY_MS;
  if (days <= 3) return 'hour';
  if (days <= 100) return 'day';
  if (days <= 700) return 'week';
  return days <= 7_300 ? 'month' : 'year';
}

/**
 * Gives a row for each period, and one with no start for them all. A case that is reopened waits, and is decided,
 * more than once; whether its sanction was right is counted once, by the latest decision.
 */
function decisionsBy(sql: Sql, step: Dashboard['step'], from: Date): Promise<DecisionRow[]> {
  return sql.replyRows<DecisionRow>`
    select start, count(seconds) as decided, count(overturned) as automatic,
      count(*) filter (where overturned) as overturned,
           percentile_cont(0.5) within group (order by seconds) as median_seconds,
           percentile_cont(0.9) within group (order by seconds) as slow_seconds
    from (
      select date_trunc(${step}, decided_at) as start,
        date_part('epoch', decided_at - waiting_since) as seconds, null as overturned
      from decisions where applied_at is not null and decided_at >= ${from}
      union all
      select date_trunc(${step}, decided_at), null, outcome = 'lifted'
      from cases where outcome is not null and sources @> '{sanction}' and decided_at >= ${from}
    ) decided group by rollup (start)`;
}

const NO_DECISIONS: DecisionFigures = {
  decided: 0,
  automatic: 0,
  overturned: 0,
  medianSeconds: null,
  slowSeconds: null,
};

function volumeBy(sql: Sql, step: Dashboard['step'], from: Date, now: Date): Promise<VolumeRow[]> {
  return sql.replyRows<VolumeRow>`
    select period as "start!", coalesce(messages, 0)::bigint as messages, coalesce(low, 0)::bigint as low,
      coalesce(medium, 0)::bigint as medium, coalesce(high, 0)::bigint as high
    from generate_series(date_trunc(${step}, ${from}::timestamptz), ${now}, ('1 ' || ${step})::interval) period
    left join (
      select date_trunc(${step}, hour) as start, sum(messages) as messages,
        sum(messages) filter (where severity = 'low') as low,
        sum(messages) filter (where severity = 'medium') as medium,
          sum(messages) filter (where severity = 'high') as high
      from all_tallies where hour >= ${from} group by 1
    ) counted on start = period order by period`;
}

@Injectable()
export class Dashboards {
  constructor(private readonly database: Database) {}

  async over(days: number | undefined, now: Date): Promise<Dashboard> {
    const from = await this.startOf(days, now);
    const step = stepFor(now.getTime() - from.getTime());
    const [volume, decisions, actions, queue] = await Promise.all([
      volumeBy(this.database, step, from, now),
      decisionsBy(this.database, step, from),
      this.actions(from),
      this.queue(now),
    ]);
    const decided = new Map(decisions.map(({ start, ...figures }) => [start, figures]));
    const periods = volume.map((period) => ({ ...period, ...(decided.get(period.start) ?? NO_DECISIONS) }));
    return { step, periods, ...actions, decisions: decided.get(null) ?? NO_DECISIONS, queue };
  }

  /** The last period is the one we are in, and the first is whole. */
  private async startOf(days: number | undefined, now: Date): Promise<Date> {
    if (days !== undefined) {
      const unit = stepFor(days * DAY_MS) === 'hour' ? HOUR_MS : DAY_MS;
      return new Date((Math.floor(now.getTime() / unit) + 1) * unit - days * DAY_MS);
    }
    const { first } = await this.database.one<{ first: Date }>`
      select least(min(hour), ${now}::timestamptz - interval '1 day') as "first!" from all_tallies`;
    return first;
  }

  private async actions(from: Date): Promise<Pick<Dashboard, 'enforced' | 'observed' | 'earlier'>> {
    const rows = await this.database.rows<{
      action: Action;
      enforced: boolean;
      within: boolean;
      messages: number;
    }>`
      select action as "action!", enforced as "enforced!", hour >= ${from} as "within!",
        sum(messages)::bigint as "messages!"
      from all_tallies group by 1, 2, 3`;
    const counts = { enforced: noActions(), observed: noActions(), earlier: 0 };
    for (const { action, enforced, within, messages } of rows) {
      if (within) counts[enforced ? 'enforced' : 'observed'][action] = messages;
      else counts.earlier += messages;
    }
    return counts;
  }

  private async queue(now: Date): Promise<Dashboard['queue']> {
    const bands = await this.database.replyRows<{
      band: number;
      urgent: number;
      other: number;
      oldestAt: string;
    }>`
      select width_bucket(date_part('epoch', ${now}::timestamptz - waiting_since) / 3600,
        ${QUEUE_AGE_HOURS}::float8[]) as "band!", min(waiting_since) as "oldest_at!",
             count(*) filter (where severity = 'high') as urgent, count(*) filter (where severity <> 'high') as other
      from cases where stage <> 'decided' group by 1 order by 1`;
    const ages = [...QUEUE_AGE_HOURS, null].map((underHours, index) => {
      const { urgent = 0, other = 0 } = bands.find(({ band }) => band === index) ?? {};
      return { underHours, urgent, other };
    });
    const open = ages.reduce((sum, { urgent, other }) => sum + urgent + other, 0);
    return { open, oldestAt: bands.at(-1)?.oldestAt ?? null, ages };
  }
}
