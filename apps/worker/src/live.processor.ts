import { Processor } from '@nestjs/bullmq';
import { Classification, type MessageJob, STAGE_QUEUES } from '@upstander/pipeline';
import { QueueProcessor, WORKER_OPTIONS } from '@upstander/runtime';
import type { Job } from 'bullmq';

/** Takes enough jobs at once to keep every encoder process busy, and to let a small one pass the large ones. */
@Processor(STAGE_QUEUES.classify, { ...WORKER_OPTIONS, concurrency: 8 })
export class LiveProcessor extends QueueProcessor {
  constructor(private readonly classification: Classification) {
    super();
  }

  process({ data }: Job<MessageJob>): Promise<void> {
    return this.classification.process(data);
  }
}
