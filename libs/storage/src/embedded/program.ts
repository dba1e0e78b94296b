import { spawn, type ChildProcess } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { join } from 'node:path';
import type { Cluster } from './cluster';

export const HAS_PROC = existsSync('/proc/self/fd');

type Stream = 'ignore' | 'pipe' | number;

/** Our secrets are none of Postgres's business, and the user's PG* variables are meant for another server. */
export function programEnvironment(): NodeJS.ProcessEnv {
  const { PATH, SystemRoot, COMSPEC } = process.env;
  return { PATH, SystemRoot, COMSPEC, LC_ALL: 'C', TZ: 'UTC' };
}

/**
 * Runs one of Postgres's programs on `folder`. Where it can, it hands over the open folder, which `/proc/self/fd`
 * leads to without passing through its parents. So the data can lie under a private folder, such as root's
 * home, and no permission is loosened. The working directory cannot serve for this: before version 16 the
 * programs leave it and return by its full path.
 */
export function runProgram(
  cluster: Cluster,
  program: 'initdb' | 'postgres' | 'pg_ctl',
  folder: string,
  args: string[],
  { stdio, detached }: { stdio: [Stream, Stream, Stream]; detached?: boolean },
): ChildProcess {
  // pg_ctl is for Windows, so it gets a plain path wherever it runs.
  const opened = HAS_PROC && program !== 'pg_ctl' ? openSync(folder, 'r') : undefined;
  const place =
    opened === undefined
      ? { stdio, cwd: folder, data: folder }
      : { stdio: [...stdio, opened], cwd: '/', data: `/proc/self/fd/${stdio.length}` };
  try {
    return spawn(join(cluster.binaries, program), args, {
      ...cluster.account,
      stdio: place.stdio,
      cwd: place.cwd,
      env: { ...programEnvironment(), PGDATA: place.data },
      detached,
      windowsHide: true,
    });
  } finally {
    if (opened !== undefined) closeSync(opened);
  }
}
