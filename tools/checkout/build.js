import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNpm, say } from './run.js';

const SOURCES = [
  'apps',
  'libs',
  'ml',
  'migrations',
  'package.json',
  'package-lock.json',
  'tsconfig.base.json',
];
const NOT_SOURCE = /^(\.|node_modules$|__pycache__$)|\.(test|generated)\./;
const STAMP = join(ROOT, 'dist', '.sources');

function* filesUnder(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return yield path;
  for (const name of readdirSync(join(ROOT, path)).sort()) {
    if (!NOT_SOURCE.test(name)) yield* filesUnder(join(path, name));
  }
}

/** By content, since copying a checkout or switching branches changes times and nothing else. */
function fingerprint() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap((source) => [...filesUnder(source)])) {
    hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex');
}

export async function buildIfStale() {
  const sources = fingerprint();
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources) return;

  say('Building; this takes up to a minute…');
  rmSync(STAMP, { force: true });
  await runNpm(['run', '--silent', '--global=false', '--location=project', 'build'], {
    stdio: ['ignore', 'pipe', 'pipe'],
    // Any other value would put React's development build in the pages.
    env: { ...process.env, NODE_ENV: 'production' },
    failure: 'The build failed; the cause is above.',
  });
  writeFileSync(STAMP, sources);
}
