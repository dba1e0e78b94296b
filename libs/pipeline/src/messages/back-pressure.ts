import { Injectable } from '@nestjs/common';
import { Config, Refusal } from '@upstander/runtime';
import { Backlog, type Depth } from '../stages/backlog.service';

const MEASURE_EVERY_MS = 1_000;
const RETRY_AFTER_SECONDS = 2;
/** An import needs only enough queued to keep the workers busy. */
const MOST_HISTORY = 50_000;

/** Refuses messages while too many are waiting. Live messages and history are counted apart. */
@Injectable()
export class BackPressure {
  private measured: { depth: Promise<Depth>; at: number } | undefined;

  constructor(
    private readonly config: Config,
    private readonly backlog: Backlog,
  ) {}

  async admit(history: boolean, count: number): Promise<void> {
    const depth = await this.depth();
    const lane = history ? 'history' : 'live';
    const limit = history ? Math.min(MOST_HISTORY, this.config.maxBacklog) : this.config.maxBacklog;
    if (depth[lane] >= limit) {
      throw new Refusal(
        'too-many',
        `The backlog has reached its limit of ${limit} messages.`,
        RETRY_AFTER_SECONDS,
      );
    }
    depth[lane] += count;
  }

  private depth(): Promise<Depth> {
    if (!this.measured || Date.now() - this.measured.at > MEASURE_EVERY_MS) {
      this.measured = { depth: this.backlog.depth(), at: Date.now() };
      this.measured.depth.catch(() => (this.measured = undefined));
    }
    return this.measured.depth;
  }
}
