export interface Peeked<T> {
  head: T[];
  /** Whether the head is all there is. */
  ended: boolean;
  /** Every item, the head included. */
  all: AsyncGenerator<T>;
}

/** Reads ahead until `enough`. With `idleMs`, a pipe that has gone quiet is not waited for. */
export async function peek<T>(
  items: AsyncIterable<T>,
  enough: (head: T[]) => boolean,
  idleMs?: (head: T[]) => number | undefined,
): Promise<Peeked<T>> {
  const iterator = items[Symbol.asyncIterator]();
  const head: T[] = [];
  let awaited: Promise<IteratorResult<T>> | undefined;
  let ended = false;
  while (!ended && !enough(head)) {
    awaited = iterator.next();
    const result = await within(awaited, idleMs?.(head));
    if (!result) break;
    awaited = undefined;
    if (result.done) ended = true;
    else head.push(result.value);
  }

  async function* all(): AsyncGenerator<T> {
    try {
      yield* head;
      if (ended) return;
      for (let next = await (awaited ?? iterator.next()); !next.done; next = await iterator.next()) {
        yield next.value;
      }
    } finally {
      // Not awaited: a quiet pipe would hold it up for ever.
      iterator.return?.().catch(() => undefined);
    }
  }
  return { head, ended, all: all() };
}

export function atLeast(length: number): (head: { length: number }[]) => boolean {
  return (head) => head.reduce((sum, item) => sum + item.length, 0) >= length;
}

function within<T>(promise: Promise<T>, ms: number | undefined): Promise<T | undefined> {
  if (ms === undefined) return promise;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, undefined);
    void promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
