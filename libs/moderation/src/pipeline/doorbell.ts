import { Injectable } from '@nestjs/common';
import { Queues } from '@upstander/storage';
import { setTimeout as sleep } from 'node:timers/promises';
import { Log } from '../runtime';

/** Classifying takes long, so imported messages have a queue of their own, and never fill the live one's workers. */
export const QUEUES = ['classify', 'classify-history', 'grade'] as const;
export type Stage = 'classify' | 'grade';

/** A job names messages; it never holds their text. */
export interface Ring {
  seqs: number[];
  history: boolean;
}

/** A job's messages are stored together, so the slower stage has smaller ones. A live one may wait to be graded behind one of history. */
const JOB_SIZE = { classify: 100, grade: 1_000, gradeHistory: 500 };
/** Rings within this time share a job. Each job has a fixed cost, so the time grows with the load. */
const GATHER_MS = { eachMessage: 4, most: 150 };

/** Tells a stage that messages are waiting. A ring may be lost: the backlog is the truth, and it is swept. */
@Injectable()
export class Doorbell {
  private readonly gathering = new Map<string, number[]>();

  constructor(
    private readonly queues: Queues,
    private readonly log: Log,
  ) {}

  ring(stage: Stage, { seqs, history }: Ring): void {
    if (seqs.length === 0) return;
    const lane = `${stage} ${String(history)}`;
    const gathered = this.gathering.get(lane);
    if (gathered) {
      for (const seq of seqs) gathered.push(seq);
      return;
    }
    const unrung = [...seqs];
    this.gathering.set(lane, unrung);
    void this.send(stage, history, unrung, () => this.gathering.delete(lane));
  }

  private async send(stage: Stage, history: boolean, unrung: number[], done: () => void): Promise<void> {
    const queue = stage === 'classify' && history ? 'classify-history' : stage;
    const size = JOB_SIZE[stage === 'grade' && history ? 'gradeHistory' : stage];
    try {
      while (unrung.length > 0) {
        const ring: Ring = { seqs: unrung.splice(0, size), history };
        const full = unrung.length > 0;
        // BullMQ takes jobs with no priority before any that have one.
        await this.queues.add(queue, ring, queue === 'grade' && history ? { priority: 1 } : {});
        if (!full) await sleep(Math.min(GATHER_MS.most, GATHER_MS.eachMessage * ring.seqs.length));
      }
    } catch (error) {
      this.log.recurring('Could not queue a job; its messages will be swept up', error);
    } finally {
      done();
    }
  }
}
