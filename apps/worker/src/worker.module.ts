import { Module, type OnApplicationBootstrap } from '@nestjs/common';
import { Classification, type Ring } from '@upstander/moderation';
import { Queues } from '@upstander/storage';

/** Enough to keep every encoder process busy, and to let a small live job pass the large ones. */
const JOBS_AT_ONCE = { classify: 8, 'classify-history': 3 };

/** Messages in, verdicts out. */
@Module({})
export class WorkerModule implements OnApplicationBootstrap {
  constructor(
    private readonly queues: Queues,
    private readonly classification: Classification,
  ) {}

  onApplicationBootstrap(): void {
    for (const [queue, jobs] of Object.entries(JOBS_AT_ONCE))
      this.queues.work<Ring>(queue, jobs, ({ data }) => this.classification.answer(data));
  }
}
