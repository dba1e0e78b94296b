import { createWriteStream, existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { hasEmbeddedPostgres, explainFailure, takeBackup } from '@upstander/storage';
import { describeRows, externalUrl, interruption, withDatabase, type BackupOptions } from './open-database';

export async function backup(given: string | undefined, { dataDir, force }: BackupOptions): Promise<void> {
  if (!externalUrl() && !hasEmbeddedPostgres(dataDir)) {
    throw new Error(`There is no data in ${dataDir}. Pass --data-dir, or set DATABASE_URL.`);
  }
  const file = chooseFile(given, force);
  // It gets its name only once it is whole.
  const draft = `${file}.${process.pid}.partial`;
  const signal = interruption();
  try {
    const summary = await withDatabase(dataDir, (url) =>
      takeBackup(url, (content) => {
        // It holds people's messages and the webhook secrets.
        const output =
          file === '-' ? process.stdout : createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
        return pipeline(content, createGzip({ level: 3 }), output, { signal });
      }),
    );
    if (file === '-') {
      process.stderr.write(`Backed up ${describeRows(summary)}.\n`);
    } else {
      renameSync(draft, file);
      process.stdout.write(`Backed up ${describeRows(summary)} to ${file}\n`);
    }
  } catch (cause) {
    rmSync(draft, { force: true });
    throw new Error(`No backup was made: ${explainFailure(cause).replace(/\.$/, '')}.`, { cause });
  }
}

function chooseFile(given = '.', force = false): string {
  if (given === '-') {
    if (process.stdout.isTTY) throw new Error('A backup is not for a terminal. Name a file, or pipe it.');
    return given;
  }
  const found = statSync(given, { throwIfNoEntry: false });
  if (found?.isDirectory()) {
    return join(given, `upstander-${new Date().toISOString().replace(/[:-]|\.\d+/g, '')}.backup.gz`);
  }
  if (found && !found.isFile())
    throw new Error(`${given} is not a file. Pass - to write to standard output.`);
  if (found && !force) throw new Error(`${given} exists. Name another file, or pass --force to replace it.`);
  if (!existsSync(dirname(given))) throw new Error(`There is no folder ${dirname(given)}.`);
  return given;
}
