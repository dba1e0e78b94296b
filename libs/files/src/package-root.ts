import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('Cannot find the folder that Upstander is installed in.');
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A file that ships with Upstander, whether this code runs from source, from `dist` or from an install. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}
