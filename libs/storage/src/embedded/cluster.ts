import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { builtInMajor, locateBinaries } from './binaries';
import { requireSameMajor } from './data-major';
import { operatorBinaries } from './operator-binaries';

export const ROLE = 'upstander';
const NOBODY = 65_534;

/** Whom Postgres runs as when we are root, since it refuses to be root itself. */
export interface Account {
  uid: number;
  gid: number;
}

export interface Cluster {
  /** Postgres's own data directory. */
  folder: string;
  binaries: string;
  /** The major version of the programs in `binaries`. */
  major: number;
  /** Whether pg_ctl starts and stops the server, as it must on Windows. */
  usesPgCtl: boolean;
  account: Account | undefined;
  password: string;
  passwordFile: string;
  portFile: string;
  logFile: string;
}

export function clusterFolder(dataDir: string): string {
  return resolve(dataDir, 'postgres', 'cluster');
}

/** Makes the private folder that holds the cluster, its password and its log. */
export function prepareCluster(dataDir: string): Cluster {
  const folder = clusterFolder(dataDir);
  const account = chooseAccount(folder);
  const named = operatorBinaries(account);
  const major = named?.major ?? builtInMajor();
  // Before anything is written, so that a refusal leaves the data folder as it was.
  requireSameMajor(folder, major);

  const home = resolve(folder, '..');
  fs.mkdirSync(home, { recursive: true, mode: 0o700 });
  fs.accessSync(fs.existsSync(folder) ? folder : home, fs.constants.W_OK);

  const passwordFile = join(home, 'password');
  if (!fs.existsSync(passwordFile)) {
    if (fs.existsSync(folder)) throw new Error(`its password file is missing: ${passwordFile}`);
    createOnce(passwordFile, randomBytes(24).toString('base64url'));
  }
  return {
    folder,
    binaries: named?.folder ?? locateBinaries(home, account !== undefined),
    major,
    usesPgCtl: process.platform === 'win32',
    account,
    password: fs.readFileSync(passwordFile, 'utf8').trim(),
    passwordFile,
    portFile: join(home, 'port'),
    logFile: join(home, 'postgres.log'),
  };
}

/** Copying or unpacking a data directory changes the owner and mode that Postgres insists on. */
export function reclaimFolder({ folder, account }: Cluster): void {
  if (account && fs.statSync(folder).uid !== account.uid) {
    for (const entry of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      fs.lchownSync(join(folder, entry), account.uid, account.gid);
    }
    fs.chownSync(folder, account.uid, account.gid);
  }
  fs.chmodSync(folder, 0o700);
}

function chooseAccount(folder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = fs.statSync(folder, { throwIfNoEntry: false });
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : { uid: NOBODY, gid: NOBODY };
}

/** Of several processes that start together, one wins, and none sees the file half written. */
function createOnce(file: string, content: string): void {
  const draft = `${file}.${process.pid}`;
  try {
    fs.writeFileSync(draft, content, { mode: 0o600, flush: true });
    try {
      fs.linkSync(draft, file);
    } catch {
      // Either another process won, or this file system has no hard links.
      if (!fs.existsSync(file)) fs.renameSync(draft, file);
    }
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
