import { Module, type OnApplicationBootstrap } from '@nestjs/common';
import { Classification, type Ring } from '@upstander/moderation';
import { Queues } from '@upstander/storage';

/** While one job is being scored, another can wait on the database. */
const JOBS_AT_ONCE = 2;

/** Messages in, verdicts out. */
@Module({})
export class WorkerModule implements OnApplicationBootstrap {
  constructor(
    private readonly queues: Queues,
    private readonly classification: Classification,
  ) {}

  onApplicationBootstrap(): void {
    this.queues.work<Ring>('classify', JOBS_AT_ONCE, ({ data }) => this.classification.answer(data));
  }
}
