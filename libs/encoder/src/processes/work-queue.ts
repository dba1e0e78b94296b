/** Live texts have a lane for each order of length, so that none waits for a far longer one. Bulk work has the last. */
const LANE_LIMITS = [1_000, 10_000, Infinity];
export const LANES = Array.from({ length: LANE_LIMITS.length + 1 }, (_, lane) => lane);

/** In characters. A live job must be short, as the next one waits for it. */
const JOB_SIZE = { live: 600, background: 4_000 };
/** What a text costs beyond its length, in characters. */
const TEXT_COST = 10;

export interface Task {
  readonly text: string;
  /** After a crash it runs alone, so that a text at fault takes no other with it. */
  crashes: number;
}

export function laneOf(text: string, background: boolean): number {
  return background ? LANE_LIMITS.length : LANE_LIMITS.findIndex((limit) => text.length <= limit);
}

/** The texts that wait for a process. The call with the fewest left goes first, so a batch holds up no single message. */
export class WorkQueue<Item extends Task> {
  /** By lane, then by call, with the next text last. */
  private readonly lanes: Item[][][] = LANES.map(() => []);

  get isEmpty(): boolean {
    return this.lanes.every((calls) => calls.length === 0);
  }

  /** Texts of like length go together, as only those can share a batch. */
  add(lane: number, tasks: readonly Item[]): void {
    if (tasks.length === 0) return;
    const calls = this.lanes[lane]!;
    const place = calls.findLastIndex(({ length }) => length <= tasks.length) + 1;
    calls.splice(
      place,
      0,
      tasks.toSorted((a, b) => b.text.length - a.text.length),
    );
  }

  /** The next job of a lane, which is empty if nothing waits there. */
  take(lane: number): Item[] {
    const calls = this.lanes[lane]!;
    const job: Item[] = [];
    let room = lane === LANE_LIMITS.length ? JOB_SIZE.background : JOB_SIZE.live;
    for (let next; (next = calls[0]?.at(-1));) {
      room -= next.crashes > 0 ? Infinity : next.text.length + TEXT_COST;
      if (room < 0 && job.length > 0) break;
      job.push(calls[0]!.pop()!);
      if (calls[0]!.length === 0) calls.shift();
    }
    return job;
  }

  takeAll(): Item[] {
    return this.lanes.flatMap((calls) => calls.splice(0).flat());
  }
}
