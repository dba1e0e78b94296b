import { Injectable } from '@nestjs/common';
import type { Verdict } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { setImmediate as breathe } from 'node:timers/promises';
import { ActiveDetector } from '../models/active-detector';
import { Metrics } from '../runtime';
import { Backlog } from './backlog.service';
import { Doorbell, type Ring } from './doorbell';

/** Requests share the thread when every role runs in one process. */
const LONGEST_TURN_MS = 10;

@Injectable()
export class Classification {
  constructor(
    private readonly database: Database,
    private readonly detector: ActiveDetector,
    private readonly backlog: Backlog,
    private readonly doorbell: Doorbell,
    private readonly metrics: Metrics,
  ) {}

  async answer({ seqs, history }: Ring): Promise<void> {
    await this.backlog.isolating(seqs, (part) => this.classify(part));
    this.doorbell.ring('grade', { seqs, history });
  }

  private async classify(seqs: number[]): Promise<void> {
    const detector = await this.detector.get();
    const messages = await this.database.rows<{ seq: number; text: string | null }>(
      `select seq, text from messages where seq = any($1)
       and seq not in (select message_seq from verdicts where message_seq = any($1)) order by seq`,
      [seqs],
    );
    if (messages.length === 0) return;

    const verdicts: Verdict[] = [];
    let turnEnds = performance.now() + LONGEST_TURN_MS;
    for (const { text } of messages) {
      verdicts.push(detector.classify(text ?? ''));
      if (performance.now() < turnEnds) continue;
      await breathe();
      turnEnds = performance.now() + LONGEST_TURN_MS;
    }

    const stored = await this.database.run(
      `insert into verdicts (message_seq, bullying, score, severity, verdict)
       select seq, (verdict->'bullying')::boolean, (verdict->'score')::real, verdict->>'severity', verdict
       from rows from (unnest($1::bigint[]), jsonb_array_elements($2)) classified(seq, verdict)
       on conflict do nothing`,
      [messages.map(({ seq }) => seq), JSON.stringify(verdicts)],
    );
    this.metrics.classified.inc(stored);
  }
}
