import { Injectable } from '@nestjs/common';
import type { DraftCounts, DraftResult } from '@upstander/contracts';
import { Database, type Transaction } from '@upstander/storage';

/** What became of prompted drafts, by day and never by person. */
@Injectable()
export class DraftTally {
  constructor(private readonly database: Database) {}

  async add(tx: Transaction, result: DraftResult, count: number): Promise<void> {
    if (count === 0) return;
    await tx.run`
      insert into draft_counts values (current_date, ${result}, ${count})
      on conflict (day, result) do update set count = draft_counts.count + excluded.count`;
  }

  /** Today, in UTC, is one of the days. */
  async overLast(days: number): Promise<DraftCounts> {
    const rows = await this.database.rows<{ result: DraftResult; count: number }>`
      select result, sum(count)::bigint as "count!" from draft_counts where day > current_date - ${days}::int
      group by result`;
    const counts = { unchanged: 0, softened: 0, dropped: 0, abandoned: 0 };
    for (const { result, count } of rows) counts[result] = count;
    return counts;
  }
}
