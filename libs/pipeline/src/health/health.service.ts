import { Injectable } from '@nestjs/common';
import { Refusal } from '@upstander/runtime';
import { ActiveDetector } from '@upstander/scoring';
import { within } from '@upstander/storage';
import { GradingProgress } from '../stages/grading-progress';
import { StageQueues } from '../stages/stage-queues';
import { DatabaseCheck } from './database-check';

const PROGRESS_MS = 3_000;

function faultIf(check: Promise<unknown>, fault: string): Promise<string | undefined> {
  return check.then(
    () => undefined,
    () => fault,
  );
}

@Injectable()
export class Health {
  private phase: 'starting' | 'serving' | 'draining' = 'starting';

  constructor(
    private readonly database: DatabaseCheck,
    private readonly stages: StageQueues,
    private readonly progress: GradingProgress,
    private readonly detector: ActiveDetector,
  ) {}

  get draining(): boolean {
    return this.phase === 'draining';
  }

  enter(phase: 'serving' | 'draining'): void {
    this.phase = phase;
  }

  /** Tries each thing that a message needs, now, and names those that fail. */
  async assertReady(): Promise<void> {
    if (this.phase !== 'serving') throw new Refusal('unavailable', `This process is ${this.phase}.`, 1);
    const faults = await Promise.all([
      this.database.fault(),
      faultIf(this.stages.hasWaitingJobs(), 'Cannot reach the queue.'),
      faultIf(this.detector.assertReady(), 'Cannot reach the model.'),
      this.progressFault(),
    ]);
    const detail = faults.filter((fault) => fault !== undefined).join(' ');
    if (detail !== '') throw new Refusal('unavailable', detail, 1);
  }

  private async progressFault(): Promise<string | undefined> {
    // If this fails, so does the check of the database.
    const isStalled = await within(PROGRESS_MS, this.progress.isStalled()).catch(() => false);
    return isStalled
      ? 'Accepted messages are not being decided. Check that a worker and a grader are running, and read their logs.'
      : undefined;
  }
}
