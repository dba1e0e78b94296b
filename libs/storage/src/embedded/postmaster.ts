import { spawnSync, type ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { reclaimFolder, type Cluster } from './cluster';
import { interruptWithPgCtl, startWithPgCtl } from './pg-ctl';
import { postgresSettings } from './postgres-settings';
import { HAS_PROC, runProgram } from './program';
import { startFailure, trimLog } from './server-log';

export const POLL_MS = 25;

/** Postgres's main process. */
export interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

export function findPostmaster(cluster: Cluster): Postmaster | undefined {
  const postmaster = readPidFile(cluster);
  return postmaster && serves(cluster, postmaster.pid) ? postmaster : undefined;
}

/** Resolves once some Postgres holds the cluster: ours, or that of a process that started at the same time. */
export async function launchPostmaster(cluster: Cluster): Promise<void> {
  const port = await choosePort(cluster);
  reclaimFolder(cluster);
  removeMisleadingPidFile(cluster);

  const settings = { ...postgresSettings(cluster.major), port, cluster_name: clusterName(cluster) };
  const args = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const logOffset = trimLog(cluster);
  const child = cluster.usesPgCtl ? startWithPgCtl(cluster, args) : startDirectly(cluster, args);
  child.unref();

  const outcome: { error?: Error; ended?: boolean; complaint: string } = { complaint: '' };
  child.stderr?.on('data', (chunk: Buffer) => (outcome.complaint += chunk.toString()));
  child.once('error', (error) => (outcome.error = error));
  // After pg_ctl has succeeded, the server may hold its pipe open, so `close` would not come.
  child.once('exit', (code) => (outcome.ended = code === 0));
  child.once('close', () => (outcome.ended = true));
  try {
    while (!findPostmaster(cluster)?.ready) {
      if (outcome.error) throw outcome.error;
      if (outcome.ended) {
        throw startFailure(
          cluster,
          logOffset,
          outcome.complaint.trim() || 'Postgres ended and logged nothing',
        );
      }
      await sleep(POLL_MS);
    }
  } finally {
    child.stderr?.destroy();
  }
}

function startDirectly(cluster: Cluster, args: string[]): ChildProcess {
  const log = fs.openSync(cluster.logFile, 'a', 0o600);
  try {
    // Detached, so that Ctrl-C reaches only Node, which needs its database while it drains.
    return runProgram(cluster, 'postgres', cluster.folder, args, {
      stdio: ['ignore', log, log],
      detached: true,
    });
  } finally {
    fs.closeSync(log);
  }
}

/** Asks for a fast shutdown, which ends sessions and writes a checkpoint, and waits for it. */
export async function stopPostmaster(cluster: Cluster): Promise<void> {
  const pid = findPostmaster(cluster)?.pid;
  if (pid === undefined) return;
  if (cluster.usesPgCtl) interruptWithPgCtl(cluster, pid);
  else process.kill(pid, 'SIGINT');
  while (findPostmaster(cluster)?.pid === pid) await sleep(POLL_MS);
}

function pidFile(cluster: Cluster): string {
  return join(cluster.folder, 'postmaster.pid');
}

function readPidFile(cluster: Cluster): Postmaster | undefined {
  const lines = readIfPresent(pidFile(cluster)).split('\n');
  const pid = Number(lines[0]);
  return pid > 0 ? { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' } : undefined;
}

/** Differs between a data directory and a copy of it, which has the same pid file and password. */
function clusterName(cluster: Cluster): string {
  const { dev, ino } = fs.statSync(cluster.folder, { bigint: true });
  return `upstander-${dev}-${ino}-db`;
}

/** The process id alone proves nothing: it may belong to a zombie, or to another program after a reboot. */
function serves(cluster: Cluster, pid: number): boolean {
  if (process.platform === 'win32') return exists(pid);
  const commandLine = HAS_PROC
    ? readIfPresent(`/proc/${pid}/cmdline`)
    : spawnSync('ps', ['-ww', '-o', 'command=', '-p', `${pid}`], { encoding: 'utf8' }).stdout;
  return commandLine.includes(clusterName(cluster));
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Postgres clears a dead process's pid file itself, but trusts one that names any living process. */
function removeMisleadingPidFile(cluster: Cluster): void {
  const pid = readPidFile(cluster)?.pid;
  if (pid !== undefined && exists(pid) && !serves(cluster, pid)) fs.rmSync(pidFile(cluster), { force: true });
}

/** Writes only a change, so that a full disk does not keep `backup` from joining a server that still runs. */
export function rememberPort(cluster: Cluster, port: number): void {
  if (readIfPresent(cluster.portFile) !== `${port}`) fs.writeFileSync(cluster.portFile, `${port}`);
}

/** The last port if it is free, so that running processes find Postgres again after it has crashed. */
async function choosePort(cluster: Cluster): Promise<number> {
  let port = Number(readIfPresent(cluster.portFile));
  // Below the range that the system hands to outgoing connections.
  while (!(port > 0 && (await isFree(port)))) port = randomInt(20_000, 32_000);
  return port;
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.once('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE') resolve(false);
      else reject(error);
    });
    server.listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
  });
}

function readIfPresent(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
