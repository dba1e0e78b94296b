import { OnWorkerEvent, WorkerHost } from '@nestjs/bullmq';
import { type BeforeApplicationShutdown, Inject } from '@nestjs/common';
import { within } from '@upstander/storage';
import type { Job } from 'bullmq';
import { Log } from './log';

const CLOSE_MS = 5_000;

export const WORKER_OPTIONS = { runRetryDelay: 500, drainDelay: 2 };

/** The base of each `@Processor`. A job that fails is only logged, as its work is still in a table, and is swept up. */
export abstract class QueueProcessor extends WorkerHost implements BeforeApplicationShutdown {
  @Inject(Log) private readonly log!: Log;

  @OnWorkerEvent('error')
  onError(error: Error): void {
    this.log.recurring('The queue reported a fault', error);
  }

  @OnWorkerEvent('failed')
  onFailed(_job: Job | undefined, error: Error): void {
    this.log.recurring('A job failed; its work will be swept up', error);
  }

  /** Jobs under way finish while they can still queue others. */
  async beforeApplicationShutdown(): Promise<void> {
    await within(CLOSE_MS, this.worker.close()).catch((error: unknown) => this.onError(error as Error));
  }
}
