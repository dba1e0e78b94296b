import { Processor } from '@nestjs/bullmq';
import { Classification, type MessageJob, STAGE_QUEUES } from '@upstander/pipeline';
import { QueueProcessor, WORKER_OPTIONS } from '@upstander/runtime';
import type { Job } from 'bullmq';

/** Classifies imported messages. */
@Processor(STAGE_QUEUES.classifyHistory, { ...WORKER_OPTIONS, concurrency: 3 })
export class HistoryProcessor extends QueueProcessor {
  constructor(private readonly classification: Classification) {
    super();
  }

  process({ data }: Job<MessageJob>): Promise<void> {
    return this.classification.process(data);
  }
}
