import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Cluster } from './cluster';

export const HAS_PROC = existsSync('/proc/self/cwd');

/**
 * Runs one of Postgres's programs on `folder`. Node enters the folder before it gives up root, and
 * `/proc/self/cwd` leads there without passing through its parents. So the data can lie under a private
 * folder, such as root's home, and no permission is loosened.
 */
export function runProgram(
  cluster: Cluster,
  program: 'initdb' | 'postgres',
  folder: string,
  args: string[],
  options: Pick<SpawnOptions, 'stdio' | 'detached'>,
): ChildProcess {
  return spawn(join(cluster.binaries, program), ['-D', HAS_PROC ? '/proc/self/cwd' : folder, ...args], {
    ...options,
    ...cluster.account,
    cwd: folder,
    // Our secrets are none of its business, and the user's PG* variables are meant for another server.
    env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', TZ: 'UTC' },
    windowsHide: true,
  });
}
