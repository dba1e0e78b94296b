export function count(amount: number, noun?: string): string {
  const digits = amount.toLocaleString('en');
  return noun ? `${digits} ${noun}${amount === 1 ? '' : 's'}` : digits;
}

/** `start` is a reading of `performance.now()`. */
export function secondsSince(start: number): string {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

/** Labels down the left, and their counts lined up on the right. */
export function countTable(counts: Record<string, number>): string[] {
  const rows = Object.entries(counts).map(([label, amount]) => [label, count(amount)] as const);
  const width = Math.max(...rows.map(([label, digits]) => label.length + digits.length)) + 2;
  return rows.map(([label, digits]) => `  ${label}${digits.padStart(width - label.length)}`);
}
