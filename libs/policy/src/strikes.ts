import { DAY_MS } from './durations';

/**
 * The most strikes, this message among them, that fit in any one window of `days`.
 * Messages can arrive out of order, so strikes sent after this one count too.
 */
export function countStrikes(others: readonly Date[], sentAt: Date, days: number): number {
  const span = days * DAY_MS;
  const own = sentAt.getTime();
  const times = [...others.map((other) => other.getTime()), own]
    .filter((time) => Math.abs(time - own) <= span)
    .sort((a, b) => a - b);

  let most = 0;
  let end = 0;
  for (const [start, opened] of times.entries()) {
    if (opened > own) break;
    while ((times[end] ?? Infinity) <= opened + span) end += 1;
    most = Math.max(most, end - start);
  }
  return most;
}
