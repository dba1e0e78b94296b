import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNpm, say, TO_STDERR } from './run.js';

function readJson(path) {
  try {
    return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
  } catch {
    return undefined;
  }
}

/** The locked packages that are absent or at another version. npm writes its record last, so it shows a broken-off install too. */
export function missingPackages() {
  const installed = readJson('node_modules/.package-lock.json')?.packages ?? {};
  return Object.entries(readJson('package-lock.json').packages)
    .filter(
      ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version,
    )
    .map(([, locked]) => locked);
}

function checkNode() {
  const needed = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) >= 0) return;
  say(`Upstander needs Node ${needed} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

export async function installIfNeeded() {
  checkNode();
  // `npm ci` would empty a linked node_modules, which belongs to another checkout.
  const isLinked = lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLinked || missingPackages().length === 0) return;

  say('Installing dependencies…');
  await runNpm(
    [
      'ci',
      // The build needs these, even where NODE_ENV is production.
      '--include=dev',
      '--include=optional',
      // No dependency needs its install script, and one would report the install to its maker.
      '--ignore-scripts',
      // These would otherwise be inherited from the npm command that led here.
      '--global=false',
      '--location=project',
      `--prefix=${ROOT}`,
      '--dry-run=false',
      '--json=false',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ],
    { stdio: TO_STDERR, failure: 'The dependencies could not be installed; the cause is above.' },
  );
}
