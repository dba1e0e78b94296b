import { Injectable } from '@nestjs/common';
import { type BacklogReport, storable } from '@upstander/contracts';
import { EncoderUnavailable } from '@upstander/models';
import { EventLog, Log, Metrics } from '@upstander/runtime';
import { Database, isPassingFailure, messageOf } from '@upstander/storage';
import { StageQueues } from './stage-queues';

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
    private readonly stages: StageQueues,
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
    return this.database.one`
      select count(*) filter (where set_aside_at is null and not history) as live,
             count(*) filter (where set_aside_at is null and history) as history,
             count(set_aside_at) as set_aside_count
      from backlog`;
  }

  async report(): Promise<BacklogReport> {
    const setAside = await this.database.rows<{ id: string; at: Date; error: string }>`
      select id, set_aside_at as at, last_error as "error!" from backlog join messages on seq = message_seq
      where set_aside_at is not null order by set_aside_at desc limit 100`;
    return {
      ...(await this.depth()),
      setAside: setAside.map((row) => ({ ...row, at: row.at.toISOString() })),
    };
  }

  /** Queues again the messages whose job was lost or failed. */
  async sweep(): Promise<void> {
    const seconds = OVERDUE_SECONDS[(await this.stages.hasWaitingJobs()) ? 'busy' : 'idle'];
    const overdue = await this.database.rows<{ seq: number; history: boolean }>`
      update backlog set queued_at = now() where message_seq = any(array(
        select message_seq from backlog
        where set_aside_at is null and queued_at < now() - make_interval(secs => ${seconds})
        order by history, message_seq limit ${SWEPT_AT_ONCE} for update skip locked
      )) returning message_seq as seq, history`;
    overdue.sort((a, b) => a.seq - b.seq);
    for (const history of [false, true]) {
      const seqs = overdue.filter((row) => row.history === history).map(({ seq }) => seq);
      this.stages.enqueue('classify', { seqs, history });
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
      const count = await tx.run`
        update backlog set set_aside_at = null, failures = 0, queued_at = '-infinity' where set_aside_at is not null`;
      if (count > 0) this.events.record(tx, { type: 'messages.retried', actor, data: { count } });
      return count;
    });
  }

  private async countFailure(seqs: number[], error: unknown): Promise<void> {
    this.log.error('A message could not be processed', error, { seq: seqs[0] });
    await this.database.transaction(async (tx) => {
      const failed = await tx.first<{ id: string; setAside: boolean }>`
        update backlog set failures = failures + 1, last_error = ${storable(messageOf(error))},
          set_aside_at = case when failures + 1 >= ${FAILURES_BEFORE_SETTING_ASIDE} then now() end
        from messages where message_seq = any(${seqs}) and seq = message_seq and set_aside_at is null
        returning id, set_aside_at is not null as "set_aside!"`;
      if (failed?.setAside)
        this.events.record(tx, { type: 'message.set_aside', data: { messageId: failed.id } });
    });
  }
}
