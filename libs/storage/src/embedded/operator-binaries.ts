import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import type { Account } from './cluster';
import { programEnvironment } from './program';

/** BullMQ refuses anything older, and our migrations need its `gen_random_uuid`. */
const OLDEST_MAJOR = 13;
const PROGRAMS =
  process.platform === 'win32' ? ['initdb.exe', 'postgres.exe', 'pg_ctl.exe'] : ['initdb', 'postgres'];

export interface OperatorBinaries {
  folder: string;
  major: number;
}

/** The programs that UPSTANDER_POSTGRES_BIN names, once `account` is known to be able to run them. */
export function operatorBinaries(account: Account | undefined): OperatorBinaries | undefined {
  const given = process.env.UPSTANDER_POSTGRES_BIN;
  if (!given) return undefined;
  const folder = resolve(given);

  const missing = PROGRAMS.filter((program) => isMissing(join(folder, program)));
  if (missing.length > 0) {
    const lack = isMissing(folder) ? 'does not exist' : `has no ${missing.join(' and no ')}`;
    throw refusal(
      folder,
      `${lack}. Name the folder of the server's programs, such as /usr/lib/postgresql/17/bin`,
    );
  }
  const major = majorOf(folder, account);
  if (major < OLDEST_MAJOR) {
    throw refusal(folder, `holds Postgres ${major}. Upstander needs ${OLDEST_MAJOR} or later`);
  }
  return { folder, major };
}

function isMissing(path: string): boolean {
  try {
    statSync(path);
    return false;
  } catch (error) {
    // A path that we may not look at is reported when its program fails to run.
    return (error as NodeJS.ErrnoException).code !== 'EACCES';
  }
}

function majorOf(folder: string, account: Account | undefined): number {
  const { error, stdout, stderr } = spawnSync(join(folder, 'postgres'), ['--version'], {
    ...account,
    cwd: parse(folder).root,
    env: programEnvironment(),
    encoding: 'utf8',
    timeout: 30_000,
    windowsHide: true,
  });
  if (error && 'code' in error && error.code === 'EACCES') {
    const who = account ? `the account that Postgres runs as (user id ${account.uid})` : 'this account';
    throw refusal(
      folder,
      `${who} cannot reach or run. Install the programs where it can, such as under /opt`,
    );
  }
  const major = error ? undefined : /\(PostgreSQL\) (\d+)/.exec(stdout)?.[1];
  if (major === undefined) {
    const reason = error?.message ?? (stderr.trim() || 'it gave no version');
    throw refusal(folder, `has a postgres that does not run: ${reason}`);
  }
  return Number(major);
}

function refusal(folder: string, fault: string): Error {
  return new Error(`UPSTANDER_POSTGRES_BIN names ${folder}, which ${fault}`);
}
