import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ROLE, type Cluster } from './cluster';
import { findDiskComplaint } from './disk-full';
import { HAS_PROC, runProgram } from './program';

const DRAFT_PREFIX = 'unfinished-';

/** Builds the cluster under another name and then renames it, so one that exists is always whole. */
export async function initialiseCluster(cluster: Cluster): Promise<void> {
  if (fs.existsSync(cluster.folder)) return;
  const home = dirname(cluster.folder);
  const draft = fs.mkdtempSync(join(home, DRAFT_PREFIX));
  try {
    await runInitdb(cluster, draft);
    fs.renameSync(draft, cluster.folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    const anotherProcessWon = fs.existsSync(cluster.folder);
    if (anotherProcessWon) return;
    throw error;
  }
  const leftovers = fs.readdirSync(home).filter((name) => name.startsWith(DRAFT_PREFIX));
  await Promise.allSettled(leftovers.map((name) => fs.promises.rm(join(home, name), { recursive: true })));
}

async function runInitdb(cluster: Cluster, folder: string): Promise<void> {
  if (cluster.account) {
    for (const path of [folder, cluster.passwordFile]) {
      fs.chownSync(path, cluster.account.uid, cluster.account.gid);
    }
  }
  const password = fs.openSync(cluster.passwordFile, 'r');
  const args = [
    `--username=${ROLE}`,
    `--pwfile=${HAS_PROC ? '/proc/self/fd/0' : cluster.passwordFile}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    ...unicodeCaseFlags(cluster.major),
  ];
  const initdb = runProgram(cluster, 'initdb', folder, args, { stdio: [password, 'ignore', 'pipe'] });
  fs.closeSync(password);
  const [complaint] = await Promise.all([initdb.stderr ? text(initdb.stderr) : '', once(initdb, 'close')]);
  if (initdb.exitCode === 0) return;
  const line = findDiskComplaint(complaint) ?? complaint.trim().split('\n')[0] ?? '';
  throw new Error(line.trim() || 'initdb was interrupted');
}

/**
 * Search and erasure need `lower` and text search to agree on the case of every letter. The builtin provider
 * depends on no locale of the system's, but text search follows it only from version 18.
 */
function unicodeCaseFlags(major: number): string[] {
  if (major >= 18) return ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  return [`--lc-ctype=${process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'}`];
}
