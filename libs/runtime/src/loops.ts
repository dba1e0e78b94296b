import type { Log } from './log';

/** Resolves to true when there is more to do at once. */
type Round = () => Promise<unknown>;

export interface Loop {
  /** Runs the next round now, or as soon as the present one ends. */
  wake: () => void;
}

/** Background work. Every process of a role runs the same loops, so a round must be safe to run twice at once. */
export class Loops {
  private readonly running: { wake: () => void; ended: Promise<void> }[] = [];
  private stopping = false;

  constructor(private readonly log: Log) {}

  every(intervalMs: number, name: string, round: Round): Loop {
    const state = { woken: false, endPause: (): void => undefined };
    const wake = (): void => {
      state.woken = true;
      state.endPause();
    };
    const pause = (): Promise<void> =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, state.woken ? 0 : intervalMs);
        state.endPause = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    const run = async (): Promise<void> => {
      while (!this.stopping) {
        state.woken = false;
        const more = await round().catch((error: unknown) => this.log.recurring(`Could not ${name}`, error));
        if (more !== true) await pause();
      }
    };
    this.running.push({ wake, ended: run() });
    return { wake };
  }

  async stop(): Promise<void> {
    this.stopping = true;
    for (const { wake } of this.running) wake();
    await Promise.all(this.running.map(({ ended }) => ended));
  }
}
