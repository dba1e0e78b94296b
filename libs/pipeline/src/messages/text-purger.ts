import { Injectable } from '@nestjs/common';
import { DAY_MS } from '@upstander/policy';
import { RetentionPeriod } from '@upstander/privacy';
import { Database } from '@upstander/storage';

const AT_ONCE = 1_000;

/** The time is Postgres's own text, as a Date would drop its microseconds. */
interface Position {
  receivedAt: string;
  seq: number;
}
const START: Position = { receivedAt: '-infinity', seq: 0 };

/** Removes the text of messages that have outlived the retention period. */
@Injectable()
export class TextPurger {
  /** Messages in cases keep their text, so a pass must remember what it has stepped over. */
  private position = START;

  constructor(
    private readonly database: Database,
    private readonly retention: RetentionPeriod,
  ) {}

  /** Does one small batch, and says whether to call it again. */
  async purge(now: Date): Promise<boolean> {
    const { days } = await this.retention.get();
    const { receivedAt, seq } = this.position;
    const before = new Date(now.getTime() - days * DAY_MS);
    const reached = await this.database.first<Position>`
      with old as materialized (
        select received_at, seq from messages
        where text is not null and received_at < ${before}
          and (received_at, seq) > (${receivedAt}::timestamptz, ${seq}::bigint)
        order by received_at, seq limit ${AT_ONCE}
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
    this.position = reached ?? START;
    return reached !== undefined;
  }
}
