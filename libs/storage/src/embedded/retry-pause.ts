const FIRST_PAUSE_MS = 200;

/** Doubles with each failure in a row, since every attempt starts a process and adds to Postgres's log. */
export function retryPause(failures: number, longestMs: number): number {
  return Math.min(FIRST_PAUSE_MS * 2 ** (failures - 1), longestMs);
}
