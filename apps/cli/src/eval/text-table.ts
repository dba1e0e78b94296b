import type { Estimate } from '@upstander/contracts';
import { printable } from '../terminal/printable';

/** Lined up for a terminal, and also valid Markdown. */
export function textTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const cells = [headings, ...rows].map((row) => row.map(printable));
  const widths = headings.map((_, column) => Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)));
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return cells
    .map((row) => `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`)
    .join('\n');
}

export function figure(estimate: Estimate | null | undefined, isPercent = false): string {
  if (!estimate) return '–';
  const { value, low, high } = estimate;
  if (!isPercent) return `${value.toFixed(3)} (${low.toFixed(2)}–${high.toFixed(2)})`;
  return `${(value * 100).toFixed(value < 0.01 ? 2 : 1)}% (${(low * 100).toFixed(1)}–${(high * 100).toFixed(1)})`;
}
