import { spawnSync, type ChildProcess } from 'node:child_process';
import { join, relative } from 'node:path';
import type { Cluster } from './cluster';
import { runProgram } from './program';

/** By default pg_ctl gives up after a minute, and recovery from a crash can take longer. */
const WAIT_SECONDS = 86_400;

/**
 * Starts the server without an administrator's rights, which it refuses on Windows. pg_ctl ends once the
 * server is ready or has failed.
 *
 * It pastes `--options` and `--log` into a command for `cmd.exe` or `sh` and escapes nothing. So the options
 * get double quotes, which both understand, and no path of the operator's is among them: the log's is
 * relative, and the data directory goes in PGDATA.
 */
export function startWithPgCtl(cluster: Cluster, serverArgs: string[]): ChildProcess {
  const args = [
    'start',
    '--silent',
    `--timeout=${WAIT_SECONDS}`,
    `--log=${relative(cluster.folder, cluster.logFile)}`,
    `--options=${serverArgs.map((arg) => `"${arg}"`).join(' ')}`,
  ];
  // If it is neither `detached` nor handed an open file, Windows gives it a hidden console of its own. The
  // server inherits that, so Ctrl-C does not reach it, and it outlives us as any grandchild of Node does.
  return runProgram(cluster, 'pg_ctl', cluster.folder, args, { stdio: ['ignore', 'ignore', 'pipe'] });
}

/** Windows has no signals, so Postgres emulates them and pg_ctl sends them. */
export function interruptWithPgCtl(cluster: Cluster, pid: number): void {
  const { status } = spawnSync(join(cluster.binaries, 'pg_ctl'), ['kill', 'INT', `${pid}`], {
    ...cluster.account,
    windowsHide: true,
  });
  if (status !== 0) throw new Error(`pg_ctl could not signal process ${pid}`);
}
