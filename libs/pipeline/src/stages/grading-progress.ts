import { Injectable } from '@nestjs/common';
import { Database, Transaction } from '@upstander/storage';
import type { Classified } from './graded';

const RECORD_EVERY_MS = 2_000;
/** Imports give way to live messages, and their jobs are larger. */
const STALLED_AFTER_SECONDS = { live: 30, history: 120 };
/** One message that is set aside is its own fault. This many, with none decided since, are the install's. */
const SET_ASIDE = { least: 3, withinMinutes: 5 };

/** Tells, in any process, whether accepted messages are being decided. */
@Injectable()
export class GradingProgress {
  private readonly recordedAt = new Map<boolean, number>();

  constructor(private readonly database: Database) {}

  /** Written last, and seldom, as every grader shares the two rows. */
  record(tx: Transaction, messages: readonly Classified[]): void {
    const now = Date.now();
    const due = [false, true].filter(
      (history) =>
        now - (this.recordedAt.get(history) ?? 0) >= RECORD_EVERY_MS &&
        messages.some((message) => message.history === history),
    );
    if (due.length === 0) return;
    for (const history of due) this.recordedAt.set(history, now);
    tx.beforeCommit(
      () => tx.run`
        insert into grading_progress select unnest(${due}::boolean[]), clock_timestamp()
        on conflict (history) do update set graded_at = excluded.graded_at`,
    );
  }

  async isStalled(): Promise<boolean> {
    const { live, history } = STALLED_AFTER_SECONDS;
    return this.database.exists`
      with graded as (
        select max(graded_at) filter (where not history) as live_at, max(graded_at) as any_at from grading_progress
      ), oldest as (
        select history, min(message_seq) as seq from backlog where set_aside_at is null group by history
      )
      select from oldest join messages using (seq), graded
      where case when oldest.history then greatest(received_at, any_at) < now() - make_interval(secs => ${history})
                 else greatest(received_at, live_at) < now() - make_interval(secs => ${live}) end
      union all
      select from backlog, graded
      where set_aside_at > greatest(any_at, now() - make_interval(mins => ${SET_ASIDE.withinMinutes}))
      having count(*) >= ${SET_ASIDE.least}`;
  }
}
