import { Injectable } from '@nestjs/common';
import type { Severity } from '@upstander/contracts';
import type { Transaction } from '@upstander/storage';

/** What a person says of a message. The verdict stays as the model gave it. */
export interface Label {
  messageSeq: number;
  severity: Severity;
}

type Listener = (tx: Transaction, labels: readonly Label[]) => Promise<unknown>;

/** Callers hold the lock of each message's author, and log the event. */
@Injectable()
export class Labels {
  private readonly listeners: Listener[] = [];

  /** For whatever else counts abusive messages. It runs in the same transaction. */
  onWritten(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** Someone chose this severity for this very message. */
  correct(tx: Transaction, label: Label, staffId: number): Promise<void> {
    return this.write(tx, [label], 'correction', staffId);
  }

  /** These follow from a decision on a whole case, so they never replace a correction. */
  infer(tx: Transaction, labels: readonly Label[], staffId: number): Promise<void> {
    return this.write(tx, labels, 'decision', staffId);
  }

  async eraseBy(tx: Transaction, author: string): Promise<void> {
    await tx.run`
      delete from labels where message_seq = any(array(select seq from messages where author = ${author}))`;
  }

  private async write(
    tx: Transaction,
    labels: readonly Label[],
    source: 'correction' | 'decision',
    staffId: number,
  ): Promise<void> {
    const written = await tx.rows<Label>`
      insert into labels (message_seq, severity, source, staff_id)
      select *, ${source}, ${staffId}
      from unnest(${labels.map(({ messageSeq }) => messageSeq)}::bigint[],
        ${labels.map(({ severity }) => severity)}::text[])
      on conflict (message_seq) do update
      set severity = excluded.severity, source = excluded.source, staff_id = excluded.staff_id, labelled_at = now()
      where excluded.source = 'correction' or labels.source = 'decision'
      returning message_seq, severity`;
    if (written.length === 0) return;
    for (const listener of this.listeners) await listener(tx, written);
  }
}
