import { statfsSync } from 'node:fs';

/** Postgres runs in the C locale, so these are in English. A write that fits only in part has no system error. */
const NO_SPACE = /No space left on device|(Disk|Disc) quota exceeded|wrote only \d+ of \d+ bytes/;
/** The system uses the same words when it runs out of these. */
const NOT_ON_DISK = /shared memory|semaphore/;
const LEAST_FREE_BYTES = 2 ** 20;

export class DiskFullError extends Error {
  constructor(detail: string) {
    super(`the disk is full. Free some space on it (${detail})`);
  }
}

/** The line of a program's output that reports a full disk. */
export function findDiskComplaint(output: string): string | undefined {
  return output.split('\n').find((line) => NO_SPACE.test(line) && !NOT_ON_DISK.test(line));
}

/** Postgres may not use the blocks that are kept for root, so they do not count. */
export function hasNoRoom(folder: string): boolean {
  try {
    const { blocks, bavail, bsize, files, ffree } = statfsSync(folder);
    // A file system with no fixed size, or no fixed number of files, reports a total of 0.
    return (blocks > 0 && bavail * bsize < LEAST_FREE_BYTES) || (files > 0 && ffree === 0);
  } catch {
    return false;
  }
}

/** Recognises a full disk in an error from Node, from a query or from one of Postgres's programs. */
export function asDiskFull(error: unknown): DiskFullError | undefined {
  if (error instanceof DiskFullError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  const full = code === 'ENOSPC' || code === 'EDQUOT' || findDiskComplaint(message) !== undefined;
  return full ? new DiskFullError(message) : undefined;
}
