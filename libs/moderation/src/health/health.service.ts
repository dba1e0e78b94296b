import { Injectable } from '@nestjs/common';
import { Database, Queues } from '@upstander/storage';
import { ActiveDetector } from '../models/active-detector';
import { QUEUES } from '../pipeline/doorbell';
import { Refusal } from '../runtime';

@Injectable()
export class Health {
  private phase: 'starting' | 'serving' | 'draining' = 'starting';

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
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
    const checks: [string, Promise<unknown>][] = [
      ['the database', this.database.run('select')],
      ['the queue', Promise.all(QUEUES.map((queue) => this.queues.waiting(queue)))],
      ['the model', this.detector.assertReady()],
    ];
    const results = await Promise.allSettled(checks.map(([, check]) => check));
    const failed = checks.filter((_, index) => results[index]?.status === 'rejected').map(([name]) => name);
    if (failed.length > 0) throw new Refusal('unavailable', `Cannot reach ${failed.join(' or ')}.`, 1);
  }
}
