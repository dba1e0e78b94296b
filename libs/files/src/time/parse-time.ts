import { fromSerial } from './serial';
import { inZone } from './zone';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface TimeOptions {
  /** For dates such as 01/02/2026. */
  order?: DateOrder | undefined;
  /** For times that state no offset. Default: UTC. */
  zone?: string | undefined;
}

/** `zoned` is false if the value did not say which zone it is in. */
export type ParsedTime = { time: Date; zoned: boolean } | 'ambiguous' | 'invalid';

type Day = [year: number, month: number, day: number];

const MAX_LENGTH = 100;
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const ZONE_HOURS: Partial<Record<string, number>> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2 },
  ...{ est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
};
const CLOCK =
  /(?:^|[\s,t_]|(?<=\d{4}):)(?:at )?(?<hour>\d{1,2})(?::(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m\b))(?: ?(?<half>[ap])\.?m\b\.?)?(?: ?(?<name>[a-z]{1,4})\b)?(?: ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>\d\d)?\b)?/;
const YEAR_LAST = /^(\d{1,2})([/.-]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\.?$/;

/** A time in any usual spelling. Unlike `Date.parse`, it never guesses and never reads the machine's zone. */
export function parseTime(value: string, { order, zone }: TimeOptions = {}): ParsedTime {
  if (value.length > MAX_LENGTH) return 'invalid';
  const text = tidy(value);
  if (/^\d{9,19}(\.\d+)?$/.test(text)) return plausible(fromEpoch(Number(text)), true);
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    return plausible(inZone(fromSerial(Number(text.replace(',', '.')))?.getTime() ?? NaN, zone), false);
  }

  const clock = CLOCK.exec(text)?.groups ?? {};
  const day = readDay(withoutClock(text), order);
  if (typeof day === 'string') return day;
  const wall = midnightOf(day) + sinceMidnight(clock);
  const offset = offsetMinutes(clock);
  return offset === undefined
    ? plausible(inZone(wall, zone), false)
    : plausible(wall - offset * 60_000, true);
}

/** The order that a date such as 25/12/2026 proves its file to have. */
export function provenOrder(value: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(withoutClock(tidy(value.slice(0, MAX_LENGTH)))) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'dmy' : 'mdy';
}

function tidy(value: string): string {
  return value
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/\(.*\)$|\[.*\]$/, '')
    .trim()
    .replace(/^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)/, '$1-$2-$3t$4:$5:$6')
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3t$4:$5:$6')
    .replace(/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, '$1-$2-$3 ');
}

function withoutClock(text: string): string {
  return text.replace(CLOCK, ' ').replace(/^[\s,]+|[\s,]+$/g, '');
}

function readDay(text: string, order: DateOrder | undefined): Day | 'ambiguous' | 'invalid' {
  const yearFirst =
    /^(\d{4})[/.-] ?(\d\d?)[/.-] ?(\d\d?)\.?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return yearFirst.slice(1).map(Number) as Day;

  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return readNamedMonth(text);
  const [a, b] = [Number(first), Number(second)];
  // Wherever dates are written with dots, the day comes first.
  const known = order ?? (separator === '.' || a === b || a > 12 ? 'dmy' : b > 12 ? 'mdy' : undefined);
  if (!known) return 'ambiguous';
  return known === 'dmy' ? [fullYear(year), b, a] : [fullYear(year), a, b];
}

function readNamedMonth(text: string): Day | 'invalid' {
  const words = text.replace(
    /\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b|\b(of|at)\b/g,
    ' ',
  );
  const [name, ...otherWords] = words.match(/\p{L}+/gu) ?? [];
  const [first, second, ...otherNumbers] = words.match(/\d+/g) ?? [];
  const month = name && name.length >= 3 ? MONTHS.findIndex((full) => full.startsWith(name)) + 1 : 0;
  if (!month || !first || !second || otherWords.length + otherNumbers.length > 0) return 'invalid';
  return first.length === 4
    ? [Number(first), month, Number(second)]
    : [fullYear(second), month, Number(first)];
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

/** NaN for a day that the calendar lacks. */
function midnightOf([year, month, day]: Day): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() : NaN;
}

function sinceMidnight({
  hour = '0',
  minute = '0',
  second = '0',
  half,
}: Partial<Record<string, string>>): number {
  const seconds = Number(second.replace(',', '.'));
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || seconds >= 61) return NaN;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  return (hours * 60 + Number(minute)) * 60_000 + Math.floor(seconds * 1000 + 1e-6);
}

/** NaN for a zone whose name is unknown or, like IST and CST, stands for several. */
function offsetMinutes({
  name,
  sign,
  hours,
  minutes = '0',
}: Partial<Record<string, string>>): number | undefined {
  if (sign)
    return Number(hours) > 14 ? NaN : (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return name === undefined ? undefined : (ZONE_HOURS[name] ?? NaN) * 60;
}

/** Seconds, milliseconds, microseconds or nanoseconds: only one of them gives a date in our era. */
function fromEpoch(count: number): number {
  if (count < 1e11) return Math.round(count * 1000);
  return Math.floor(count < 1e14 ? count : count / (count < 1e17 ? 1e3 : 1e6));
}

function plausible(milliseconds: number, zoned: boolean): ParsedTime {
  const time = new Date(milliseconds);
  const year = time.getUTCFullYear();
  return year >= 1970 && year < 2100 ? { time, zoned } : 'invalid';
}
