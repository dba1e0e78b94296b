import { Processor } from '@nestjs/bullmq';
import { Grading, type MessageJob, STAGE_QUEUES } from '@upstander/pipeline';
import { QueueProcessor, WORKER_OPTIONS } from '@upstander/runtime';
import type { Job } from 'bullmq';

/** Batches that share a person take turns anyway, and one at a time keeps strikes in order of arrival. */
@Processor(STAGE_QUEUES.grade, { ...WORKER_OPTIONS, concurrency: 1 })
export class GradeProcessor extends QueueProcessor {
  constructor(private readonly grading: Grading) {
    super();
  }

  process({ data }: Job<MessageJob>): Promise<void> {
    return this.grading.process(data);
  }
}
