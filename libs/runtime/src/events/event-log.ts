import { Injectable } from '@nestjs/common';
import type { WebhookData, WebhookType } from '@upstander/contracts';
import { Signals, type Transaction } from '@upstander/storage';

/** Signalled when events have been appended. */
export const EVENTS_TOPIC = 'events';

/** The actor of what no person did. */
export const SYSTEM = 'system';

export interface NewEvent {
  /** `noun.verb`, in the past tense. */
  type: string;
  /** A staff member's email or `platform`. Default: `system`. */
  actor?: string;
  person?: string | null;
  caseId?: number | null;
  /** Never message text: the log outlives it. */
  data?: object;
}

type Entry = NewEvent & { published: boolean };

type Listener = (tx: Transaction, seqs: number[]) => Promise<unknown>;

/** Appends events in the transaction of the change they record, all in one statement just before it commits. */
@Injectable()
export class EventLog {
  private readonly unwritten = new WeakMap<Transaction, Entry[]>();
  private readonly listeners: Listener[] = [];

  constructor(private readonly signals: Signals) {}

  /** The listener runs in the transaction that published the events. */
  onPublished(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** For the audit trail and live updates only. */
  record(tx: Transaction, event: NewEvent): void {
    this.entriesOf(tx).push({ ...event, published: false });
  }

  /** Also puts the event in the outbox of every webhook endpoint. Hold the person's lock, to keep their events in order. */
  publish<Type extends WebhookType>(
    tx: Transaction,
    type: Type,
    data: WebhookData[Type],
    context: Pick<NewEvent, 'actor' | 'caseId'> = {},
  ): void {
    this.entriesOf(tx).push({ ...context, type, person: data.userId, data, published: true });
  }

  private entriesOf(tx: Transaction): Entry[] {
    const known = this.unwritten.get(tx);
    if (known) return known;
    const entries: Entry[] = [];
    this.unwritten.set(tx, entries);
    tx.beforeCommit(() => this.write(tx, entries));
    this.signals.send(tx, EVENTS_TOPIC);
    return entries;
  }

  private async write(tx: Transaction, entries: readonly Entry[]): Promise<void> {
    const written = await tx.rows<{ seq: number; published: boolean }>`
      insert into events (type, actor, person, case_id, data, published)
      select type, coalesce(actor, ${SYSTEM}), person, "caseId", coalesce(data, '{}'), published
      from json_to_recordset(${JSON.stringify(entries)}::json)
        as entry(type text, actor text, person text, "caseId" integer, data jsonb, published boolean)
      returning seq, published`;
    const seqs = written.filter(({ published }) => published).map(({ seq }) => seq);
    if (seqs.length > 0) for (const listener of this.listeners) await listener(tx, seqs);
  }
}
