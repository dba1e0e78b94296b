import { Injectable } from '@nestjs/common';
import {
  MOST_COUNTED,
  OPEN_QUEUES,
  QUEUE_PAGE_SIZE,
  type QueueCounts,
  type QueuedCase,
  type QueuePage,
  type QueueQuery,
  type Span,
  type StaffMember,
} from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { headsOf } from './case-head';
import { searchCondition } from './case-search';
import { excerptOf } from './excerpt';
import { priorityOf } from './priority';
import { orderOf, QUEUES } from './queues';

/** The order makes each count read its queue's own index. */
const COUNTS = OPEN_QUEUES.map(
  (queue) =>
    `(select count(*) from (select from cases where ${QUEUES[queue]}
      order by ${orderOf({ queue, order: 'worst' }).by} limit ${MOST_COUNTED}) queued) as "${queue}"`,
);

@Injectable()
export class QueueReader {
  constructor(private readonly database: Database) {}

  counts(): Promise<QueueCounts> {
    return this.database.one(`select ${COUNTS.join()}`);
  }

  async page(query: QueueQuery, member: StaffMember): Promise<QueuePage> {
    const found = await this.find(query);
    const ids = found.slice(0, QUEUE_PAGE_SIZE);
    const [heads, excerpts] = await Promise.all([headsOf(this.database, ids, member), this.excerpts(ids)]);
    return {
      cases: heads.map((head) => ({ ...head, excerpt: excerpts.get(head.id) ?? null })),
      more: found.length > ids.length,
    };
  }

  private async find(query: QueueQuery): Promise<number[]> {
    const [matching, search] = query.q ? await searchCondition(this.database, query.q) : ['$1', true];
    // As a range of priorities, a severity is found in the queue's index without reading all that is worse.
    const leastPriority = query.severity && priorityOf(query.severity, 0);
    const { from, by } = orderOf(query);
    const rows = await this.database.rows<{ id: number }>(
      `select id from ${from}
       where ${QUEUES[query.queue]} and ${matching}
         and ($2::float8 is null or priority between $2 and $2 + 1) and ($3::text is null or outcome = $3)
       order by ${by} offset $4 limit $5`,
      [search, leastPriority, query.outcome, (query.page - 1) * QUEUE_PAGE_SIZE, QUEUE_PAGE_SIZE + 1],
    );
    return rows.map(({ id }) => id);
  }

  private async excerpts(ids: number[]): Promise<Map<number, QueuedCase['excerpt']>> {
    const rows = await this.database.rows<{ caseId: number; text: string | null; spans: Span[] | null }>(
      `select case_id, (select text from messages where seq = worst.message_seq),
              (select verdict -> 'spans' from verdicts where message_seq = worst.message_seq and bullying) as spans
       from (select distinct on (case_id) case_id, message_seq from case_messages
             where case_id = any($1) order by case_id, priority desc, message_seq desc) worst`,
      [ids],
    );
    return new Map(
      rows.map(({ caseId, text, spans }) => [
        caseId,
        text === null ? { text, spans: [] } : excerptOf(text, spans ?? []),
      ]),
    );
  }
}
