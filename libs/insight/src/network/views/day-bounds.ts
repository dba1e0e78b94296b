import type { DayRange } from '@upstander/contracts';
import { DAY, dayOf } from '@upstander/network';

const EVER = { from: '0001-01-01', to: '9999-12-30' };

/** The first and last day, as `edges` counts them. */
export function daysOf({ from = EVER.from, to = EVER.to }: DayRange): [number, number] {
  return [dayOf(Date.parse(from)), dayOf(Date.parse(to))];
}

/** The first and last moment. */
export function timesOf(range: DayRange): [Date, Date] {
  const [first, last] = daysOf(range);
  return [new Date(first * DAY), new Date((last + 1) * DAY - 1)];
}
