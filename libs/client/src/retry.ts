import { ApiError, ConnectionError } from './errors';

const FIRST_DELAY_MS = 250;
const LONGEST_BACK_OFF_MS = 10_000;
/** Past this, waiting is the caller's decision: the error carries the time. */
const LONGEST_RETRY_AFTER_MS = 120_000;
const PASSING_FAULTS = new Set([408, 500, 502, 503, 504]);

/** `Retry-After` is either seconds or a date. */
export function parseRetryAfter(header: string | null, now: number): number | undefined {
  if (!header) return undefined;
  const ms = Number.isNaN(Number(header)) ? Date.parse(header) - now : Number(header) * 1000;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

/** A request that is not idempotent is repeated only when the first one certainly had no effect. */
function isRetryable(error: unknown, idempotent: boolean): boolean {
  if (error instanceof ConnectionError) return idempotent || error.reason === 'refused';
  if (!(error instanceof ApiError)) return false;
  return error.status === 429 || (idempotent && PASSING_FAULTS.has(error.status));
}

/** How long to wait before trying again, or undefined to give up. */
export function retryDelay(error: unknown, failures: number, idempotent: boolean): number | undefined {
  if (!isRetryable(error, idempotent)) return undefined;
  const asked = error instanceof ApiError ? (error.retryAfterMs ?? 0) : 0;
  if (asked > LONGEST_RETRY_AFTER_MS) return undefined;
  const backOff = Math.min(FIRST_DELAY_MS * 2 ** (failures - 1), LONGEST_BACK_OFF_MS);
  // The jitter keeps clients that failed together from coming back together.
  return Math.max(asked, backOff / 2) + (Math.random() * backOff) / 2;
}

/** Ends early when the signal aborts. */
export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal?.addEventListener('abort', end);
  });
}
