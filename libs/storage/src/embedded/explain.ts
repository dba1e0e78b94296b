import { asDiskFull } from './disk-full';

/** Why Postgres did not start, in words that tell the operator what to change. */
export function explain(error: unknown): string {
  const { code, path, syscall, message } = error as NodeJS.ErrnoException;
  if (code === 'EACCES' || code === 'EROFS') return `this account may not use ${path ?? 'that folder'}`;
  if (code === 'ENOTDIR' || code === 'EEXIST') return 'that is a file, not a folder';
  if (syscall === 'chown' || message.includes('effective user ID')) {
    return `it needs an ordinary account that can own its files. Run as one, or set DATABASE_URL (${message})`;
  }
  return asDiskFull(error)?.message ?? message;
}
