import { Processor } from '@nestjs/bullmq';
import { GROUP_BUILD_QUEUE, type GroupBuildJob, GroupBuilds } from '@upstander/insight';
import { QueueProcessor, WORKER_OPTIONS } from '@upstander/runtime';
import type { Job } from 'bullmq';

/** One at a time, as a large build takes a core and most of a gigabyte. */
@Processor(GROUP_BUILD_QUEUE, { ...WORKER_OPTIONS, concurrency: 1 })
export class GroupBuildProcessor extends QueueProcessor {
  constructor(private readonly builds: GroupBuilds) {
    super();
  }

  process(job: Job<GroupBuildJob>): Promise<void> {
    return this.builds.build(job.data, (percent) => job.updateProgress(percent));
  }
}
