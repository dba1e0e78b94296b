import { existsSync } from 'node:fs';
import { clusterFolder, prepareCluster, type Cluster } from './cluster';
import { initialiseCluster } from './initdb';
import { releaseLease, takeLease, type Lease } from './lease';

export interface EmbeddedPostgres {
  url: string;
  /** Stops Postgres, unless another process is still using it. */
  stop(): Promise<void>;
}

export function hasEmbeddedPostgres(dataDir: string): boolean {
  return existsSync(clusterFolder(dataDir));
}

/** Starts the Postgres that lives in `dataDir`, making it if need be, or joins it if it is running. */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  try {
    const cluster = prepareCluster(dataDir);
    await initialiseCluster(cluster);
    return keepRunning(cluster, await takeLease(cluster));
  } catch (error) {
    throw new Error(`Cannot start the embedded Postgres in ${dataDir}: ${explain(error)}`, { cause: error });
  }
}

/** Starts Postgres again, at the same address, whenever it dies under us. */
function keepRunning(cluster: Cluster, first: Lease): EmbeddedPostgres {
  let stopping: Promise<void> | undefined;
  let current: Promise<Lease | undefined> = Promise.resolve(watch(first));

  function watch(lease: Lease): Lease {
    lease.session.once('end', () => {
      if (!stopping) current = renew();
    });
    return lease;
  }

  async function renew(): Promise<Lease | undefined> {
    while (!stopping && existsSync(cluster.folder)) {
      try {
        return watch(await takeLease(cluster));
      } catch (error) {
        process.emitWarning(`The embedded Postgres stopped and will not start again: ${explain(error)}`);
      }
    }
    return undefined;
  }

  return {
    url: first.url,
    stop: () => (stopping ??= current.then((lease) => lease && releaseLease(cluster, lease))),
  };
}

function explain(error: unknown): string {
  const { code, path, syscall, message } = error as NodeJS.ErrnoException;
  if (code === 'EACCES' || code === 'EROFS') return `this account may not use ${path ?? 'that folder'}`;
  if (code === 'ENOTDIR' || code === 'EEXIST') return 'that is a file, not a folder';
  if (syscall === 'chown' || message.includes('effective user ID')) {
    return `it needs an ordinary account that can own its files. Run as one, or set DATABASE_URL (${message})`;
  }
  return message;
}
