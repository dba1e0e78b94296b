import { setTimeout as sleep } from 'node:timers/promises';

/** Tries `check` until it neither throws nor gives false or undefined, and gives what it gave. */
export async function eventually<T>(
  check: () => T | Promise<T>,
  timeoutMs = 45_000,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeoutMs;
  for (let pause = 20; ; pause = Math.min(pause * 1.5, 250)) {
    let failure = new Error(`Still not so after ${timeoutMs} ms: ${check}`);
    try {
      const result = await check();
      if (result !== false && result != null) return result;
    } catch (error) {
      failure = error;
    }
    if (Date.now() > deadline) throw failure;
    await sleep(pause);
  }
}

/** Tries `assertions` until none of them throws. */
export async function eventuallyPasses(assertions: () => unknown, timeoutMs?: number): Promise<void> {
  await eventually(async () => {
    await assertions();
    return true;
  }, timeoutMs);
}
