import { createReadStream, existsSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { BackupReader, explainFailure, restoreBackup } from '@upstander/storage';
import { describeRows, externalUrl, interruption, withDatabase, type BackupOptions } from './open-database';

export async function restore(file: string, { dataDir, force }: BackupOptions): Promise<void> {
  try {
    if (file !== '-' && !existsSync(file)) throw new Error('there is no such file');
    const reader = new BackupReader(
      addAbortSignal(interruption(), file === '-' ? process.stdin : createReadStream(file)),
    );
    const header = await reader.header();
    const summary = await withDatabase(dataDir, (url) => restoreBackup(url, header, reader, { force }));
    const place = externalUrl() ? 'DATABASE_URL' : dataDir;
    process.stdout.write(`Restored ${describeRows(summary)}, as of ${summary.createdAt}, into ${place}\n`);
  } catch (cause) {
    throw new Error(
      `Cannot restore ${file}: ${explainFailure(cause).replace(/\.$/, '')}. Nothing was changed.`,
      { cause },
    );
  }
}
