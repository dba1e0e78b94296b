import { Command } from 'commander';
import type { BackupOptions } from '../backup/open-database';
import { dataDirOption } from '../serve/options';

export function backupCommand(): Command {
  return new Command('backup')
    .description('write the whole database to a file; the server may be running')
    .argument('[file]', 'default: upstander-DATE.backup.gz; - for standard output')
    .addOption(dataDirOption())
    .option('--force', 'replace the file if it exists')
    .action(async (file: string | undefined, options: BackupOptions) => {
      const { backup } = await import('../backup/backup');
      await backup(file, options);
    });
}
