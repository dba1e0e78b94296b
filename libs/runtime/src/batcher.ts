interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

export interface BatchLimits<Item> {
  /** The most that one batch may weigh. An item weighs 1 unless `weigh` says otherwise. */
  capacity: number;
  weigh?: (item: Item) => number;
}

/**
 * Turns many small calls into few large ones with no timer: whatever arrives while one batch is under way
 * goes in the next. A lone call waits for nothing, and batches grow with the load.
 */
export class Batcher<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private busy = false;

  /** `handle` gives one result for each item, in order. */
  constructor(
    private readonly limits: BatchLimits<Item>,
    private readonly handle: (items: Item[]) => Promise<readonly Result[]>,
  ) {}

  submit(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (this.busy) return;
      this.busy = true;
      setImmediate(() => void this.drain());
    });
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      const batch = this.take();
      try {
        const results = await this.handle(batch.map(({ item }) => item));
        batch.forEach(({ resolve }, index) => resolve(results[index] as Result));
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    this.busy = false;
  }

  private take(): Waiting<Item, Result>[] {
    const { capacity, weigh = () => 1 } = this.limits;
    let weight = 0;
    const firstOver = this.waiting.findIndex(({ item }) => (weight += weigh(item)) > capacity);
    return this.waiting.splice(0, firstOver === -1 ? this.waiting.length : Math.max(1, firstOver));
  }
}
