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

type Follower = (tx: Transaction, batch: GradedBatch) => Promise<void>;

/**
 * Whatever else must happen when messages are graded, in the same transaction. The author and targets of each
 * bullying or self-harm message are already locked. Every message pays for this, so work on the batch as a set.
 */
@Injectable()
export class GradingFollowers {
  private readonly followers: Follower[] = [];

  add(follower: Follower): void {
    this.followers.push(follower);
  }

  async follow(tx: Transaction, batch: GradedBatch): Promise<void> {
    for (const follower of this.followers) await follower(tx, batch);
  }
}
