import {
  createPostgresBackend,
  DEFAULT_SCHEMA,
  type QueueOptions,
  runMigrations,
  setDefaultBackendFactory,
} from 'bullmq';
import { Cluster, Redis } from 'ioredis';
import { createPool, poolConfig } from './connection/connect';
import { explainFailure } from './connection/remedies';
import { messageOf } from './failures';
import { within } from './within';

const CONNECT_MS = 10_000;
/** Each worker keeps one connection for listening. */
const POSTGRES_CONNECTIONS = 8;
const REDIS_OPTIONS = {
  maxRetriesPerRequest: null,
  // A silent connection is dropped. Workers block for far less than this.
  socketTimeout: 10_000,
};
const retrySoon = (): number => 500;

export interface QueueLocation {
  databaseUrl: string;
  redisUrl: string | undefined;
  /** Keeps apart installs that share a Redis. */
  installId: string;
}

/** Where BullMQ keeps its jobs. They may be lost: keep the truth in a table. */
export interface QueueBackend {
  options: Pick<QueueOptions, 'connection' | 'prefix'>;
  close(): Promise<void>;
}

async function onPostgres(url: string): Promise<QueueBackend> {
  // A lost job is swept up again, so the queue's own commits need not wait for the disk.
  const settings = { search_path: DEFAULT_SCHEMA, synchronous_commit: 'off' };
  const pool = createPool({ ...poolConfig(url, settings), max: POSTGRES_CONNECTIONS }).setMaxListeners(0);
  const client = await pool.connect();
  try {
    await runMigrations(client);
  } finally {
    client.release(true);
  }
  setDefaultBackendFactory(createPostgresBackend);
  return { options: { connection: pool }, close: () => pool.end() };
}

async function onRedis(url: string, installId: string): Promise<QueueBackend> {
  const probe = new Redis(url, { retryStrategy: () => null });
  const failed = new Promise<never>((_, reject) => probe.on('error', reject));
  const info = await within(CONNECT_MS, Promise.race([failed, probe.info()])).finally(() =>
    probe.disconnect(),
  );
  if (!info.includes('cluster_enabled:1')) {
    const connection = { url, ...REDIS_OPTIONS, retryStrategy: retrySoon };
    return { options: { connection, prefix: `upstander-${installId}` }, close: () => Promise.resolve() };
  }
  const { host, port, username, password, tls } = probe.options;
  const cluster = new Cluster([{ host, port }], {
    redisOptions: { ...REDIS_OPTIONS, username, password, tls },
    clusterRetryStrategy: retrySoon,
    slotsRefreshTimeout: CONNECT_MS,
    // Certificates name hosts, so a name must not be replaced by its address.
    dnsLookup: (name, done) => done(null, name),
  }).setMaxListeners(0);
  return {
    // BullMQ's scripts touch several keys, and the braces put them all in one slot.
    options: { connection: cluster, prefix: `{upstander-${installId}}` },
    close: () => {
      cluster.disconnect();
      return Promise.resolve();
    },
  };
}

/** On Redis when there is one, and on Postgres otherwise. A wrong address stops the start, and not the first message. */
export async function openQueueBackend({
  databaseUrl,
  redisUrl,
  installId,
}: QueueLocation): Promise<QueueBackend> {
  try {
    return await (redisUrl ? onRedis(redisUrl, installId) : onPostgres(databaseUrl));
  } catch (cause) {
    const where = redisUrl ? `at REDIS_URL: ${messageOf(cause)}` : `in Postgres: ${explainFailure(cause)}`;
    throw new Error(`Cannot open the queue ${where}`, { cause });
  }
}
