import { Command } from 'commander';
import type { BackupOptions } from '../backup/open-database';
import { dataDirOption } from '../serve/options';

export function restoreCommand(): Command {
  return new Command('restore')
    .description('load a backup into the data folder, or into DATABASE_URL')
    .argument('<file>', 'a file that "upstander backup" wrote; - for standard input')
    .addOption(dataDirOption())
    .option('--force', 'replace the data that is there')
    .action(async (file: string, options: BackupOptions) => {
      const { restore } = await import('../backup/restore');
      await restore(file, options);
    });
}
