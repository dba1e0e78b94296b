import { Injectable } from '@nestjs/common';
import { retentionSchema, type Retention } from '@upstander/contracts';
import { DAY_MS } from '@upstander/policy';
import { Database, Signals } from '@upstander/storage';
import { EventLog } from '../events/event-log';
import { Settings, type Setting } from '../settings/settings.service';

/** Signalled when the period changes. */
export const RETENTION_TOPIC = 'retention';

const RETENTION: Setting<Retention> = { name: 'retention', schema: retentionSchema, fallback: { days: 30 } };
const AT_ONCE = 1_000;
const DELIVERY_LOG_DAYS = 30;

/** The time is Postgres's own text, as a Date would drop its microseconds. */
interface Position {
  receivedAt: string;
  seq: number;
}
const START: Position = { receivedAt: '-infinity', seq: 0 };

const PURGE_TEXT = `
  with old as materialized (
    select received_at, seq from messages
    where text is not null and received_at < $1 and (received_at, seq) > ($2::timestamptz, $3::bigint)
    order by received_at, seq limit $4
  ), purged as (
    update messages set text = null, fingerprint = null where seq = any(array(
      select seq from messages where seq = any(array(select seq from old))
        and not exists (select from case_messages where message_seq = seq)
        and not exists (select from backlog where message_seq = seq)
      for update skip locked
    )) returning seq
  ), unmatched as (
    update verdicts set verdict = verdict - 'matches'
    where message_seq = any(array(select seq from purged)) and verdict ? 'matches'
  )
  select received_at::text, seq from old order by old.received_at desc, seq desc limit 1`;

/** Removes what has outlived its use. Each method does one small batch, and says whether to call it again. */
@Injectable()
export class Purger {
  /** Messages in cases keep their text, so a pass must remember what it has stepped over. */
  private position = START;

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly signals: Signals,
    private readonly events: EventLog,
  ) {}

  retention(): Promise<Retention> {
    return this.settings.get(RETENTION);
  }

  async setRetention(retention: Retention, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      await this.settings.set(tx, RETENTION, retention);
      this.events.record(tx, { type: 'retention.changed', actor, data: retention });
      this.signals.send(tx, RETENTION_TOPIC);
    });
  }

  async purgeText(now: Date): Promise<boolean> {
    const { days } = await this.retention();
    const { receivedAt, seq } = this.position;
    const before = new Date(now.getTime() - days * DAY_MS);
    const reached = await this.database.first<Position>(PURGE_TEXT, [before, receivedAt, seq, AT_ONCE]);
    this.position = reached ?? START;
    return reached !== undefined;
  }

  /** The events stay, so an old one can still be replayed. */
  async purgeDeliveries(now: Date): Promise<boolean> {
    const purged = await this.database.run(
      `delete from deliveries where id = any(array(
         select id from deliveries where status = 'delivered' and due_at < $1 limit $2 for update skip locked
       ))`,
      [new Date(now.getTime() - DELIVERY_LOG_DAYS * DAY_MS), AT_ONCE],
    );
    return purged === AT_ONCE;
  }
}
