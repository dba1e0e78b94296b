import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { GROUP_BUILD_QUEUE, type GroupBuildJob, GroupBuilds, Loops } from '@upstander/moderation';
import { Queues } from '@upstander/storage';

/** A large build takes a core and most of a gigabyte. */
const JOBS_AT_ONCE = 1;
const SWEEP_INTERVAL_MS = 15_000;

@Injectable()
export class GroupBuilder implements OnApplicationBootstrap {
  constructor(
    private readonly queues: Queues,
    private readonly loops: Loops,
    private readonly builds: GroupBuilds,
  ) {}

  onApplicationBootstrap(): void {
    this.queues.work<GroupBuildJob>(GROUP_BUILD_QUEUE, JOBS_AT_ONCE, (job) =>
      this.builds.build(job.data, (percent) => job.updateProgress(percent)),
    );
    this.loops.every(SWEEP_INTERVAL_MS, 'sweep the watch groups', () => this.builds.sweep());
  }
}
