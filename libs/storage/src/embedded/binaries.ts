import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';

const PLATFORM = `${process.platform === 'win32' ? 'windows' : process.platform}-${process.arch}`;
const PACKAGE = `@embedded-postgres/${PLATFORM}`;

export function builtInMajor(): number {
  return Number.parseInt(packageVersion(installedFolder()), 10);
}

export function isBuiltInMajor(major: number): boolean {
  try {
    return builtInMajor() === major;
  } catch {
    // An operator who names other programs need not have installed these.
    return false;
  }
}

/**
 * The folder with the built-in programs. They run where npm put them if they can, and from a copy if the
 * package is read-only and incomplete, or out of reach of the account that runs them.
 */
export function locateBinaries(home: string, forAnotherAccount: boolean): string {
  const native = installedFolder();
  const usable = (!forAnotherAccount || isOpenToAll(join(native, 'bin', 'postgres'))) && tryLinking(native);
  if (usable) return join(native, 'bin');

  const copy = join(
    forAnotherAccount ? sharedCache() : home,
    `postgres-${packageVersion(native)}-${PLATFORM}`,
  );
  if (!fs.existsSync(join(copy, 'bin', 'postgres'))) copyBinaries(native, copy);
  return join(copy, 'bin');
}

function installedFolder(): string {
  try {
    const wrapper = createRequire(import.meta.url).resolve('embedded-postgres');
    return join(dirname(createRequire(wrapper).resolve(PACKAGE)), '..', 'native');
  } catch {
    throw new Error(
      `${PACKAGE} is not installed. Install without --omit=optional, or set UPSTANDER_POSTGRES_BIN or DATABASE_URL`,
    );
  }
}

/** It begins with the version of Postgres. */
function packageVersion(native: string): string {
  const manifest = fs.readFileSync(join(native, '..', 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function isOpenToAll(path: string): boolean {
  if ((fs.statSync(path).mode & fs.constants.S_IXOTH) === 0) return false;
  return dirname(path) === path || isOpenToAll(dirname(path));
}

/** npm cannot pack symbolic links, and the script that would make them is often not allowed to run. */
function linkLibraries(native: string): void {
  const list = join(native, 'pg-symlinks.json');
  if (!fs.existsSync(list)) return;
  const links = JSON.parse(fs.readFileSync(list, 'utf8')) as { source: string; target: string }[];
  for (const { source, target } of links) {
    const link = join(native, relative('native', target));
    if (!fs.existsSync(link)) fs.symlinkSync(relative(dirname(target), source), link);
  }
}

function tryLinking(native: string): boolean {
  try {
    linkLibraries(native);
    return true;
  } catch {
    return false;
  }
}

/** A folder that only root can write to and any account can read. */
function sharedCache(): string {
  const candidates = ['/var/cache/upstander', join(tmpdir(), 'upstander-cache')];
  for (const folder of candidates) {
    try {
      if (fs.mkdirSync(folder, { recursive: true })) fs.chmodSync(folder, 0o755);
      fs.accessSync(folder, fs.constants.W_OK);
      const { uid, mode } = fs.lstatSync(folder);
      if (uid === 0 && (mode & 0o022) === 0 && isOpenToAll(folder)) return folder;
    } catch {
      // A read-only root file system: try the next.
    }
  }
  throw new Error(
    `its programs need a folder that every account can read, such as ${candidates.join(' or ')}`,
  );
}

function copyBinaries(native: string, copy: string): void {
  const draft = fs.mkdtempSync(join(dirname(copy), `.${basename(copy)}-`));
  try {
    fs.cpSync(native, draft, { recursive: true, filter: (path) => !fs.lstatSync(path).isSymbolicLink() });
    for (const entry of ['.', ...fs.readdirSync(draft, { recursive: true, encoding: 'utf8' })]) {
      fs.chmodSync(join(draft, entry), 0o755);
    }
    linkLibraries(draft);
    fs.renameSync(draft, copy);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(join(copy, 'bin', 'postgres'))) throw error;
  }
}
