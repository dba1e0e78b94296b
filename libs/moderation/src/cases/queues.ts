import type { QueueName, QueueQuery } from '@upstander/contracts';

/** A case can be in several. Each condition is also that of an index, so a change here needs a migration. */
export const QUEUES: Record<QueueName, string> = {
  all: "stage <> 'decided'",
  urgent: "stage = 'waiting' and severity = 'high'",
  medium: "stage = 'waiting' and severity <> 'high' and sources @> '{sanction}'",
  held: "stage = 'waiting' and sources && '{held,staff}'",
  reports: "stage = 'waiting' and sources @> '{report}'",
  appeals: "stage in ('waiting', 'appealed') and sources @> '{appeal}'",
  patterns: "stage = 'waiting' and sources @> '{pattern}'",
  help: "stage = 'waiting' and sources @> '{help}'",
  escalated: "stage = 'escalated'",
  decided: "stage = 'decided'",
};

/** Each case's longest running sanction, where that is a suspension. */
const WITH_SUSPENSION = `
  cases join (
    select case_id, until from sanctions running
    where ended_at is null and until > now() and not exists (
      select from sanctions longer
      where longer.case_id = running.case_id and longer.ended_at is null
        and (coalesce(longer.until, 'infinity'), longer.id) > (running.until, running.id)
    )
  ) suspension on case_id = id`;

export function orderOf({ queue, order }: Pick<QueueQuery, 'queue' | 'order'>): { from: string; by: string } {
  if (order === 'ending') return { from: WITH_SUSPENSION, by: 'until, id' };
  if (queue === 'decided')
    return { from: 'cases', by: order === 'oldest' ? 'updated_at, id desc' : 'updated_at desc, id' };
  if (order === 'oldest') return { from: 'cases', by: 'waiting_since, id' };
  return { from: 'cases', by: `${queue === 'reports' ? 'report_weight desc, ' : ''}priority desc, id` };
}
