import { Injectable } from '@nestjs/common';
import { storable, type BacklogReport } from '@upstander/contracts';
import { EncoderUnavailable } from '@upstander/ml';
import { Database, isPassingFailure, messageOf, Queues } from '@upstander/storage';
import { EventLog } from '../events/event-log';
import { Log, Metrics } from '../runtime';
import { Doorbell, QUEUES } from './doorbell';

const FAILURES_BEFORE_SETTING_ASIDE = 3;
const SWEPT_AT_ONCE = 5_000;
/** With jobs still queued, a message is probably just waiting its turn. */
const OVERDUE_SECONDS = { idle: 3, busy: 120 };

export type Depth = Pick<BacklogReport, 'live' | 'history' | 'setAsideCount'>;

/** The messages that have no response yet. */
@Injectable()
export class Backlog {
  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
    private readonly doorbell: Doorbell,
    private readonly events: EventLog,
    private readonly log: Log,
    metrics: Metrics,
  ) {
    metrics.gauge(
      'backlog_live',
      'Live messages with no response yet.',
      async () => (await this.depth()).live,
    );
    metrics.gauge(
      'backlog_history',
      'Imported messages with no response yet.',
      async () => (await this.depth()).history,
    );
    metrics.gauge(
      'messages_set_aside',
      'Messages that failed repeatedly.',
      async () => (await this.depth()).setAsideCount,
    );
  }

  depth(): Promise<Depth> {
    return this.database.one(
      `select count(*) filter (where set_aside_at is null and not history) as live,
              count(*) filter (where set_aside_at is null and history) as history,
              count(set_aside_at) as set_aside_count
       from backlog`,
    );
  }

  async report(): Promise<BacklogReport> {
    const setAside = await this.database.rows<{ id: string; at: Date; error: string }>(
      `select id, set_aside_at as at, last_error as error from backlog join messages on seq = message_seq
       where set_aside_at is not null order by set_aside_at desc limit 100`,
    );
    return {
      ...(await this.depth()),
      setAside: setAside.map((row) => ({ ...row, at: row.at.toISOString() })),
    };
  }

  /** Rings again for messages whose job was lost or failed. */
  async sweep(): Promise<void> {
    const waiting = await Promise.all(QUEUES.map((queue) => this.queues.waiting(queue)));
    const overdue = await this.database.rows<{ seq: number; history: boolean }>(
      `update backlog set queued_at = now() where message_seq = any(array(
         select message_seq from backlog
         where set_aside_at is null and queued_at < now() - make_interval(secs => $1)
         order by history, message_seq limit $2 for update skip locked
       )) returning message_seq as seq, history`,
      [waiting.some((count) => count > 0) ? OVERDUE_SECONDS.busy : OVERDUE_SECONDS.idle, SWEPT_AT_ONCE],
    );
    overdue.sort((a, b) => a.seq - b.seq);
    for (const history of [false, true]) {
      const seqs = overdue.filter((row) => row.history === history).map(({ seq }) => seq);
      this.doorbell.ring('classify', { seqs, history });
    }
  }

  /** Does `work` on a batch. If it fails, halves the batch until the messages at fault stand alone, so the rest go on. */
  async isolating(seqs: number[], work: (seqs: number[]) => Promise<void>): Promise<void> {
    try {
      await work(seqs);
    } catch (error) {
      if (isPassingFailure(error) || error instanceof EncoderUnavailable) throw error;
      if (seqs.length <= 1) return this.countFailure(seqs, error);
      const half = Math.ceil(seqs.length / 2);
      await this.isolating(seqs.slice(0, half), work);
      await this.isolating(seqs.slice(half), work);
    }
  }

  /** Gives how many were put back. */
  retrySetAside(actor: string): Promise<number> {
    return this.database.transaction(async (tx) => {
      const count = await tx.run(
        "update backlog set set_aside_at = null, failures = 0, queued_at = '-infinity' where set_aside_at is not null",
      );
      if (count > 0) this.events.record(tx, { type: 'messages.retried', actor, data: { count } });
      return count;
    });
  }

  private async countFailure(seqs: number[], error: unknown): Promise<void> {
    this.log.error('A message could not be processed', error, { seq: seqs[0] });
    await this.database.transaction(async (tx) => {
      const failed = await tx.first<{ id: string; setAside: boolean }>(
        `update backlog set failures = failures + 1, last_error = $2,
           set_aside_at = case when failures + 1 >= $3 then now() end
         from messages where message_seq = any($1) and seq = message_seq and set_aside_at is null
         returning id, set_aside_at is not null as set_aside`,
        [seqs, storable(messageOf(error)), FAILURES_BEFORE_SETTING_ASIDE],
      );
      if (failed?.setAside)
        this.events.record(tx, { type: 'message.set_aside', data: { messageId: failed.id } });
    });
  }
}
