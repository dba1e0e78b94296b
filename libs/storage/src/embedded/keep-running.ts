import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster } from './cluster';
import { explain } from './explain';
import { attemptLease, releaseLease, type Lease } from './lease';
import { retryPause } from './retry-pause';

const LONGEST_PAUSE_MS = 15_000;
/** The first attempts after a crash often fail, while the old server's sessions end. */
const FAILURES_BEFORE_WARNING = 5;

/** Starts Postgres again, at the same address, whenever it dies under us. Gives the function that ends this. */
export function keepRunning(cluster: Cluster, first: Lease): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  let stopped: Promise<void> | undefined;
  let current: Promise<Lease | undefined> = Promise.resolve(watch(first));

  function watch(lease: Lease): Lease {
    lease.session.once('end', () => {
      if (!signal.aborted) current = renew();
    });
    return lease;
  }

  async function renew(): Promise<Lease | undefined> {
    for (let attempt = 1; !signal.aborted && existsSync(cluster.folder); attempt++) {
      try {
        return watch(await attemptLease(cluster));
      } catch (error) {
        if (attempt === FAILURES_BEFORE_WARNING) {
          process.emitWarning(
            `The embedded Postgres stopped and does not start: ${explain(error)}. Upstander keeps trying.`,
          );
        }
        await sleep(retryPause(attempt, LONGEST_PAUSE_MS), undefined, { signal }).catch(() => undefined);
      }
    }
    return undefined;
  }

  return () => {
    stopping.abort();
    return (stopped ??= current.then((lease) => lease && releaseLease(cluster, lease)));
  };
}
