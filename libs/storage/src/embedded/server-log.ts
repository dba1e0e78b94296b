import * as fs from 'node:fs';
import type { Cluster } from './cluster';
import { DiskFullError, findDiskComplaint, hasNoRoom } from './disk-full';

const MAX_LOG_BYTES = 5_000_000;

/** Empties a log that has grown too long, and gives the offset at which the next start will write. */
export function trimLog({ logFile }: Cluster): number {
  const size = fs.statSync(logFile, { throwIfNoEntry: false })?.size ?? 0;
  if (size <= MAX_LOG_BYTES) return size;
  fs.truncateSync(logFile);
  return 0;
}

/** Why a start failed, from what it logged after `offset`, or else from `fallback`. */
export function startFailure({ folder, logFile }: Cluster, offset: number, fallback: string): Error {
  const log = fs.existsSync(logFile) ? fs.readFileSync(logFile).subarray(offset).toString().trim() : '';
  const lines = log.split('\n');
  const noSpace = findDiskComplaint(log);
  const line = noSpace ?? lines.findLast((candidate) => /FATAL|PANIC/.test(candidate)) ?? lines.at(-1) ?? '';
  const complaint = line.replace(/^.*(FATAL|PANIC|LOG):\s*/, '').trim() || fallback;
  // A full disk may have had no room for the complaint either.
  if (noSpace !== undefined || hasNoRoom(folder)) return new DiskFullError(complaint);
  return new Error(`${complaint} (see ${logFile})`);
}
