import { setTimeout as sleep } from 'node:timers/promises';

/** For work that would wait for ever for a server that is down. It goes on, but its result is dropped. */
export async function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  const timer = new AbortController();
  const late = sleep(ms, undefined, { signal: timer.signal }).then(() => {
    throw Object.assign(new Error(`There was no answer within ${ms} ms.`), { code: 'ETIMEDOUT' });
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    timer.abort();
  }
}
