import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { ROLE, type Cluster } from './cluster';
import { asDiskFull } from './disk-full';
import { findPostmaster, launchPostmaster, POLL_MS, rememberPort, stopPostmaster } from './postmaster';
import { retryPause } from './retry-pause';

const DATABASE = 'upstander';
const IN_USE_LOCK = 1;
const CREATE_DATABASE_LOCK = 2;
/** After a crash, the old server's sessions take a moment to end, and no new one can start until they have. */
const PATIENCE_MS = 10_000;
const LONGEST_PAUSE_MS = 1000;

/**
 * A process's claim on the running cluster: a session that holds a shared advisory lock. Postgres drops
 * it however the process ends, so nothing is left to clean up after `kill -9`.
 */
export interface Lease {
  session: Client;
  url: string;
}

/** Tries for a lease until a failure has lasted too long to be one that passes by itself. */
export async function takeLease(cluster: Cluster): Promise<Lease> {
  let deadline: number | undefined;
  for (let attempt = 1; ; attempt++) {
    try {
      return await attemptLease(cluster);
    } catch (error) {
      deadline ??= Date.now() + PATIENCE_MS;
      if (asDiskFull(error) || Date.now() > deadline) throw error;
      await sleep(retryPause(attempt, LONGEST_PAUSE_MS));
    }
  }
}

/** Joins the running cluster, or starts it. Recovery after a crash is waited for, however long it takes. */
export async function attemptLease(cluster: Cluster): Promise<Lease> {
  for (;;) {
    const postmaster = findPostmaster(cluster);
    if (postmaster?.ready) return join(cluster, postmaster.port);
    await (postmaster ? sleep(POLL_MS) : launchPostmaster(cluster));
  }
}

/** The last process to leave stops Postgres. One that arrives meanwhile waits on the lock, then starts it anew. */
export async function releaseLease(cluster: Cluster, { session }: Pick<Lease, 'session'>): Promise<void> {
  try {
    await session.query('SELECT pg_advisory_unlock_shared($1)', [IN_USE_LOCK]);
    const { rows } = await session.query<{ last: boolean }>('SELECT pg_try_advisory_lock($1) AS last', [
      IN_USE_LOCK,
    ]);
    if (rows[0]?.last) await stopPostmaster(cluster);
  } catch {
    // Postgres has gone already.
  } finally {
    await session.end();
  }
}

async function join(cluster: Cluster, port: number): Promise<Lease> {
  const server = `postgres://${ROLE}:${cluster.password}@127.0.0.1:${port}`;
  const session = new Client({
    connectionString: `${server}/postgres`,
    ssl: false,
    connectionTimeoutMillis: 30_000,
  });
  // A lost session also emits `end`, which is what its holder watches.
  session.on('error', () => undefined);
  try {
    await session.connect();
    await session.query('SELECT pg_advisory_lock_shared($1)', [IN_USE_LOCK]);
    await createDatabase(session);
    rememberPort(cluster, port);
    return { session, url: `${server}/${DATABASE}` };
  } catch (error) {
    // A start gives up on a full disk, and should leave no server behind.
    await (asDiskFull(error) ? releaseLease(cluster, { session }) : session.end());
    throw error;
  }
}

async function createDatabase(session: Client): Promise<void> {
  await session.query('SELECT pg_advisory_lock($1)', [CREATE_DATABASE_LOCK]);
  const { rowCount } = await session.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
  if (rowCount === 0) await session.query(`CREATE DATABASE ${DATABASE}`);
  await session.query('SELECT pg_advisory_unlock($1)', [CREATE_DATABASE_LOCK]);
}
