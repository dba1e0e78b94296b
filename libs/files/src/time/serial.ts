const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const YEAR_9999 = 2_958_465;

/** A spreadsheet's count of days as a date, with its clock time taken as UTC. */
export function fromSerial(days: number): Date | undefined {
  if (days < 0 || days > YEAR_9999) return undefined;
  const exact = DAY_ZERO + days * DAY_MS;
  // A fraction of a day rarely lands on the second that was typed.
  const second = Math.round(exact / 1000) * 1000;
  return new Date(Math.abs(exact - second) < 5 ? second : Math.round(exact));
}
