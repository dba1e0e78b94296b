import { Injectable } from '@nestjs/common';
import type { Policy } from '@upstander/contracts';
import type { Transaction } from '@upstander/storage';
import type { Graded } from './graded';

export interface GradedBatch {
  /** In the order they arrived. Each message is in exactly one committed batch. */
  graded: readonly Graded[];
  policy: Policy;
  now: Date;
}

type Listener = (tx: Transaction, batch: GradedBatch) => Promise<void>;

/**
 * Whatever else must happen when messages are graded, in the same transaction. The author and targets of each
 * bullying or self-harm message are already locked. Every message pays for this, so work on the batch as a set.
 */
@Injectable()
export class GradingListeners {
  private readonly listeners: Listener[] = [];

  add(listener: Listener): void {
    this.listeners.push(listener);
  }

  async notify(tx: Transaction, batch: GradedBatch): Promise<void> {
    for (const listener of this.listeners) await listener(tx, batch);
  }
}
