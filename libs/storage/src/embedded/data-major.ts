import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isBuiltInMajor } from './binaries';

/** A data directory opens only with the major version that made it. */
export function requireSameMajor(folder: string, major: number): void {
  const file = join(folder, 'PG_VERSION');
  const made = existsSync(file) ? Number.parseInt(readFileSync(file, 'utf8'), 10) : NaN;
  // Postgres itself reports a file that is missing or damaged.
  if (Number.isNaN(made) || made === major) return;
  const useOldPrograms = isBuiltInMajor(made)
    ? `unset UPSTANDER_POSTGRES_BIN to use the built-in Postgres ${made},`
    : `name the folder of Postgres ${made}'s programs in UPSTANDER_POSTGRES_BIN`;
  throw new Error(
    `its data is from Postgres ${made}, and the programs are Postgres ${major}. To move it to ${major}, ` +
      `${useOldPrograms} and run \`upstander backup\`. Then, with the variable as it is now, ` +
      'run `upstander restore` with a new --data-dir',
  );
}
