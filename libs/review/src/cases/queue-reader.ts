import { Injectable } from '@nestjs/common';
import {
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
import { excerptOf } from './excerpt';
import { countIn, idsIn } from './queues';

@Injectable()
export class QueueReader {
  constructor(private readonly database: Database) {}

  /** One at a time, so that a count takes only one of the pool's connections. */
  async counts(): Promise<QueueCounts> {
    const counts = [];
    for (const queue of OPEN_QUEUES) counts.push([queue, await countIn(this.database, queue)]);
    return Object.fromEntries(counts) as QueueCounts;
  }

  async page(query: QueueQuery, member: StaffMember): Promise<QueuePage> {
    const found = await idsIn(this.database, query, (query.page - 1) * QUEUE_PAGE_SIZE, QUEUE_PAGE_SIZE + 1);
    const ids = found.slice(0, QUEUE_PAGE_SIZE);
    const [heads, excerpts] = await Promise.all([headsOf(this.database, ids, member), this.excerpts(ids)]);
    return {
      cases: heads.map((head) => ({ ...head, excerpt: excerpts.get(head.id) ?? null })),
      more: found.length > ids.length,
    };
  }

  private async excerpts(ids: number[]): Promise<Map<number, QueuedCase['excerpt']>> {
    const rows = await this.database.rows<{ caseId: number; text: string | null; spans: Span[] | null }>`
      select case_id, (select text from messages where seq = worst.message_seq),
             (select verdict -> 'spans' from verdicts where message_seq = worst.message_seq and bullying) as spans
      from (select distinct on (case_id) case_id, message_seq from case_messages
            where case_id = any(${ids}) order by case_id, priority desc, message_seq desc) worst`;
    return new Map(
      rows.map(({ caseId, text, spans }) => [
        caseId,
        text === null ? { text, spans: [] } : excerptOf(text, spans ?? []),
      ]),
    );
  }
}
