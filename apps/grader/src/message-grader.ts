import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Grading, type Ring } from '@upstander/moderation';
import { Queues } from '@upstander/storage';

/** Batches that share a person take turns anyway, and one at a time keeps strikes in order of arrival. */
const JOBS_AT_ONCE = 1;

@Injectable()
export class MessageGrader implements OnApplicationBootstrap {
  constructor(
    private readonly queues: Queues,
    private readonly grading: Grading,
  ) {}

  onApplicationBootstrap(): void {
    this.queues.work<Ring>('grade', JOBS_AT_ONCE, ({ data }) => this.grading.answer(data));
  }
}
