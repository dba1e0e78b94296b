import { useSyncExternalStore, type ReactNode } from 'react';

const MINUTE_MS = 60_000;
const TICK_MS = 10_000;

const exactly = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const byDay = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export function formatTime(time: string): string {
  return exactly.format(new Date(time));
}

export function formatDuration(ms: number): string {
  const minutes = Math.round(ms / MINUTE_MS);
  if (ms < MINUTE_MS) return `${Math.max(0, Math.round(ms / 1_000))} s`;
  if (minutes < 60) return `${minutes} min`;
  if (minutes < 48 * 60) return `${Math.round(minutes / 60)} h`;
  return `${Math.round(minutes / (24 * 60))} days`;
}

function onTick(listener: () => void): () => void {
  const timer = setInterval(listener, TICK_MS);
  return () => clearInterval(timer);
}

/** The time in milliseconds, moving on every ten seconds. */
export function useNow(): number {
  return useSyncExternalStore(onTick, () => Math.floor(Date.now() / TICK_MS) * TICK_MS);
}

function fromNow(time: string, now: number): string {
  const age = now - Date.parse(time);
  if (Math.abs(age) < MINUTE_MS) return 'just now';
  if (Math.abs(age) > 30 * 24 * 60 * MINUTE_MS) return byDay.format(new Date(time));
  return age > 0 ? `${formatDuration(age)} ago` : `in ${formatDuration(-age)}`;
}

export function Time({ at, exact = false }: { at: string; exact?: boolean }): ReactNode {
  const now = useNow();
  return (
    <time dateTime={at} title={formatTime(at)} style={{ whiteSpace: 'nowrap' }}>
      {exact ? formatTime(at) : fromNow(at, now)}
    </time>
  );
}
