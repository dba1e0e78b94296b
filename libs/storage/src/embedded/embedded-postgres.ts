import { existsSync } from 'node:fs';
import { clusterFolder, prepareCluster } from './cluster';
import { explain } from './explain';
import { initialiseCluster } from './initdb';
import { keepRunning } from './keep-running';
import { takeLease } from './lease';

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
    const lease = await takeLease(cluster);
    return { url: lease.url, stop: keepRunning(cluster, lease) };
  } catch (error) {
    throw new Error(`Cannot start the embedded Postgres in ${dataDir}: ${explain(error)}`, { cause: error });
  }
}
