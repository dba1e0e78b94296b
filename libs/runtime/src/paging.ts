/** Ask for one row more than `size`: if it came, there is a next page, which starts after the last row shown. */
export function pageOf<Row, Position>(
  rows: readonly Row[],
  size: number,
  positionOf: (row: Row) => Position,
): [rows: Row[], next: Position | null] {
  const last = rows[size - 1];
  return [rows.slice(0, size), last !== undefined && rows.length > size ? positionOf(last) : null];
}
