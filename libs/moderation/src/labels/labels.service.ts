import { Injectable } from '@nestjs/common';
import type { Severity } from '@upstander/contracts';
import type { Transaction } from '@upstander/storage';
import { prioritySql } from '../cases/priority';

/** What a person says of a message. The verdict stays as the model gave it. */
export interface Label {
  messageSeq: number;
  severity: Severity;
}

type Follower = (tx: Transaction, labels: readonly Label[]) => Promise<unknown>;

/** Callers hold the lock of each message's author, and log the event. */
@Injectable()
export class Labels {
  private readonly followers: Follower[] = [];

  /** For whatever else counts abusive messages. It runs in the same transaction. */
  follow(follower: Follower): void {
    this.followers.push(follower);
  }

  /** Someone chose this severity for this very message. An open case on its author moves up or down to match. */
  async correct(tx: Transaction, label: Label, staffId: number): Promise<void> {
    await this.write(tx, [label], 'correction', staffId);
    await tx.run(
      `update case_messages set priority = ${prioritySql('$2::text', 'coalesce((select score from verdicts where message_seq = $1), 0)')}
       where message_seq = $1`,
      [label.messageSeq, label.severity],
    );
    await tx.run(
      `update cases set (priority, severity) = (
         select max(priority), (array['none', 'low', 'medium', 'high'])[floor(max(priority) / 10)::int + 1]
         from case_messages where case_id = cases.id
       )
       where status = 'open' and author is not null and id in (select case_id from case_messages where message_seq = $1)`,
      [label.messageSeq],
    );
  }

  /** These follow from a decision on a whole case, so they never replace a correction. */
  infer(tx: Transaction, labels: readonly Label[], staffId: number): Promise<void> {
    return this.write(tx, labels, 'decision', staffId);
  }

  private async write(
    tx: Transaction,
    labels: readonly Label[],
    source: 'correction' | 'decision',
    staffId: number,
  ): Promise<void> {
    const written = await tx.rows<Label>(
      `insert into labels (message_seq, severity, source, staff_id)
       select *, $3, $4 from unnest($1::bigint[], $2::text[])
       on conflict (message_seq) do update
       set severity = excluded.severity, source = excluded.source, staff_id = excluded.staff_id, labelled_at = now()
       where excluded.source = 'correction' or labels.source = 'decision'
       returning message_seq, severity`,
      [labels.map(({ messageSeq }) => messageSeq), labels.map(({ severity }) => severity), source, staffId],
    );
    if (written.length === 0) return;
    await this.keepStrikesInStep(tx, written);
    for (const follower of this.followers) await follower(tx, written);
  }

  /** A message that is not bullying is no strike. If that is taken back, the strike that the policy gave returns. */
  private async keepStrikesInStep(tx: Transaction, labels: readonly Label[]): Promise<void> {
    const seqsWhere = (cleared: boolean): number[] =>
      labels.filter(({ severity }) => (severity === 'none') === cleared).map(({ messageSeq }) => messageSeq);
    await tx.run(
      `with cleared as (delete from strikes where message_seq = any($1))
       insert into strikes (message_seq, author, target, enforced, sent_at)
       select seq, author, aimed_at, enforced, sent_at from messages join responses on message_seq = seq
       where seq = any($2) and aimed_at is not null and action <> 'allow'
       on conflict do nothing`,
      [seqsWhere(true), seqsWhere(false)],
    );
  }
}
