export { BackupReader, type BackupSummary } from './backup-file';
export { restoreBackup } from './restore';
export { takeBackup } from './take-backup';
