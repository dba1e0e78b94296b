import type { Verdict } from '@upstander/contracts';
import { EncoderProcess, type ProcessEnded } from './encoder-process';
import type { Setup } from './messages';
import { notify } from './notices';
import { laneOf, LANES, type Task, WorkQueue } from './work-queue';

const MOST_CRASHES_OF_A_TEXT = 4;
const MOST_FAILED_STARTS = 3;
/** So that a fault that lasts does not start a process for every request. */
const RETRY_AFTER_MS = 2_000;

/** The encoder cannot start. No text is at fault, so the same work may succeed later. */
export class EncoderUnavailable extends Error {}

interface Waiting extends Task {
  resolve(verdict: Verdict): void;
  reject(error: Error): void;
}

/** Starts encoder processes as work needs them, and gives the work of one that ends to another. */
export class ProcessPool {
  private readonly processes = new Set<EncoderProcess>();
  private readonly queue = new WorkQueue<Waiting>();
  private failedStarts = 0;
  private failure: { error: EncoderUnavailable; until: number } | undefined;

  constructor(
    private setup: Setup,
    private readonly size: number,
  ) {}

  /** Gives each text's verdict as soon as it is known. */
  submit(texts: readonly string[], background: boolean): Promise<Verdict>[] {
    const byLane: Waiting[][] = LANES.map(() => []);
    const verdicts = texts.map(
      (text) =>
        new Promise<Verdict>((resolve, reject) => {
          byLane[laneOf(text, background)]!.push({ text, crashes: 0, resolve, reject });
        }),
    );
    byLane.forEach((tasks, lane) => this.queue.add(lane, tasks));
    this.dispatch();
    return verdicts;
  }

  private dispatch(): void {
    const ready = [...this.processes].filter(({ isReady }) => isReady);
    for (const lane of LANES) {
      // The process whose most urgent job is the least urgent has the most time to spare.
      const spare = ({ busyLanes }: EncoderProcess): number => Math.min(LANES.length, ...busyLanes);
      const free = ready
        .filter(({ busyLanes }) => !busyLanes.includes(lane))
        .sort((a, b) => spare(b) - spare(a));
      for (const child of free) void this.run(child, lane, this.queue.take(lane));
    }
    if (!this.queue.isEmpty) this.grow(ready.length);
  }

  private async run(child: EncoderProcess, lane: number, tasks: Waiting[]): Promise<void> {
    if (tasks.length === 0) return;
    try {
      const verdicts = await child.run({ lane, texts: tasks.map(({ text }) => text) });
      tasks.forEach((task, at) => task.resolve(verdicts[at]!));
    } catch (cause) {
      this.processes.delete(child);
      for (const task of tasks) {
        if (++task.crashes < MOST_CRASHES_OF_A_TEXT) this.queue.add(lane, [task]);
        else task.reject(new Error(`The encoder crashed on one text ${task.crashes} times.`, { cause }));
      }
    }
    this.dispatch();
  }

  /** One at a time, as the work may be gone by the time that it is ready. */
  private grow(ready: number): void {
    if (this.processes.size > ready || ready >= this.size) return;
    if (this.failure && Date.now() < this.failure.until) {
      if (ready === 0) for (const task of this.queue.takeAll()) task.reject(this.failure.error);
    } else {
      void this.supervise(new EncoderProcess(this.setup));
    }
  }

  private async supervise(child: EncoderProcess): Promise<void> {
    this.processes.add(child);
    try {
      await child.ready;
      this.failedStarts = 0;
      this.dispatch();
      notify(`The encoder stopped, and will start again. ${(await child.ended).message}`);
    } catch (error) {
      this.countFailedStart(error as ProcessEnded);
    }
    this.processes.delete(child);
    this.dispatch();
  }

  private countFailedStart({ part, message }: ProcessEnded): void {
    if (part === 'runtime' && this.setup.runtime === 'native') {
      this.setup = { ...this.setup, runtime: 'wasm' };
      const [reason] = message.split('\n');
      notify(
        `The encoder's native runtime cannot load here, so it uses the slower WebAssembly (wasm) one. ${reason}`,
      );
    } else if (part !== undefined || ++this.failedStarts >= MOST_FAILED_STARTS) {
      const error = new EncoderUnavailable(`Cannot load the encoder in ${this.setup.folder}. ${message}`);
      this.failure = { error, until: Date.now() + RETRY_AFTER_MS };
    }
  }
}
