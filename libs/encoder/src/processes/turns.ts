import { setImmediate } from 'node:timers/promises';
import type { Pause } from '../reading/text-reader';

/** Shares one thread between jobs: at each pause, a job waits for those in lower lanes to end. */
export class Turns {
  private readonly running = new Map<number, Promise<unknown>>();

  async take<Result>(lane: number, work: (pause: Pause) => Promise<Result>): Promise<Result> {
    const result = work(() => this.pause(lane)).finally(() => this.running.delete(lane));
    this.running.set(lane, result);
    return result;
  }

  private async pause(lane: number): Promise<void> {
    // Lets new jobs arrive. Nothing goes before the first lane.
    if (lane > 0) await setImmediate();
    for (;;) {
      const before = [...this.running].flatMap(([other, job]) => (other < lane ? job : []));
      if (before.length === 0) return;
      await Promise.allSettled(before);
    }
  }
}
