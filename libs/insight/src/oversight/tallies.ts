import { Injectable } from '@nestjs/common';
import type { Action, Severity } from '@upstander/contracts';
import { type Graded, GradingListeners } from '@upstander/pipeline';
import { HOUR_MS } from '@upstander/policy';
import { Database, type Transaction } from '@upstander/storage';

interface Tally {
  /** Since 1970. */
  hour: number;
  severity: Severity;
  action: Action;
  enforced: boolean;
  messages: number;
}

/**
 * Counts of messages by the hour, so that the dashboard never reads the messages themselves. They name no one. The view
 * `all_tallies` has them whether or not they have been folded yet.
 */
@Injectable()
export class Tallies {
  constructor(
    private readonly database: Database,
    listeners: GradingListeners,
  ) {
    listeners.add((tx, { graded }) => this.count(tx, graded));
  }

  async fold(): Promise<void> {
    await this.database.transaction(async (tx) => {
      await tx.lock('tallies');
      await tx.run`
        with folded as (delete from new_tallies returning *)
        insert into tallies select hour, severity, action, enforced, sum(messages) from folded group by 1, 2, 3, 4
        on conflict (hour, severity, action, enforced) do update set messages = tallies.messages + excluded.messages`;
    });
  }

  private async count(tx: Transaction, graded: readonly Graded[]): Promise<void> {
    const tallies = new Map<string, Tally>();
    for (const { message, ruling, enforced } of graded) {
      const hour = Math.floor(message.sentAt.getTime() / HOUR_MS);
      const { severity } = message.verdict;
      const key = [hour, severity, ruling.action, enforced].join();
      const tally = tallies.get(key);
      if (tally) tally.messages += 1;
      else tallies.set(key, { hour, severity, action: ruling.action, enforced, messages: 1 });
    }
    await tx.run`
      insert into new_tallies select to_timestamp(hour * 3600), severity, action, enforced, messages
      from json_to_recordset(${JSON.stringify([...tallies.values()])}::json) as tally(hour bigint,
        severity text, action text, enforced boolean, messages integer)`;
  }
}
