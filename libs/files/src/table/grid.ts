import { isBlank } from '../source/lines';
import type { BadRow } from '../source/parser';
import { canonical, locateColumns, missingColumn, spellings, type Column, type Columns } from './columns';
import { setValue, type GoodRow, type Row } from './row';

/** A row of a CSV file or of a sheet. */
export interface Cells {
  line: number;
  cells: string[];
}

export interface Header extends Cells {
  /** Higher for a more convincing header. */
  score: number;
  /** How many of its cells are names that we know. */
  known: number;
  /** Whether it has every required column. */
  complete: boolean;
  /** How many rows with something in them lie above it. */
  skipped: number;
}

/** How many rows with something in them are searched for the header. */
export const HEADER_SEARCH_ROWS = 30;
const MAX_HEADING_LENGTH = 200;
/** These mark a header even when the caller does not want their columns. */
const FAMILIAR = [
  'id',
  'author',
  'user',
  'from',
  'sender',
  'target',
  'to',
  'recipient',
  'date',
  'time',
  'label',
];

export function isEmpty({ cells }: Cells): boolean {
  return cells.every(isBlank);
}

/** The row most like a header, which titles and details of the export may lie above. */
export function findHeader(rows: (Cells | BadRow)[], columns: Columns<string>): Header | undefined {
  const filled = rows.filter((row): row is Cells => 'cells' in row && !isEmpty(row));
  const required = Object.values(columns).filter((column) => column.required);
  const familiar = new Set([...FAMILIAR, ...Object.values(columns).flatMap(spellings)]);
  const candidates = filled.slice(0, HEADER_SEARCH_ROWS).map((row, skipped) => {
    const names = row.cells.map((cell) => (cell.length > MAX_HEADING_LENGTH ? '' : canonical(cell)));
    const known = new Set(names.filter((name) => familiar.has(name))).size;
    const complete = required.every((column) => spellings(column).some((name) => names.includes(name)));
    const fitsNext = row.cells.length > 1 && filled[skipped + 1]?.cells.length === row.cells.length;
    return { ...row, known, complete, skipped, score: (complete ? 100 : 0) + 2 * known + (fitsNext ? 1 : 0) };
  });
  return candidates.sort((a, b) => b.score - a.score)[0];
}

/** Turns the rows under a header into values. Throws if the header lacks what the caller needs. */
export function gridReader<Key extends string>(
  header: Header,
  columns: Columns<Key>,
  note: (text: string) => void,
  kind: 'file' | 'sheet',
): (row: Cells | BadRow) => Row<Key> | undefined {
  const positions = locateColumns(header.cells, columns, note);
  for (const [key, column] of Object.entries(columns) as [Key, Column][]) {
    if (column.chosen !== undefined && !positions.has(key)) throw missingColumn(key, column, header.cells);
  }
  if (header.skipped > 0) note(`The header is on line ${header.line}; what is above it was skipped.`);
  const width = header.cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const repeatsHeader = (cells: string[]): boolean =>
    width > 1 && header.cells.every((heading, index) => heading === cells[index]);

  return (row) => {
    if (row.line <= header.line) return undefined;
    if ('problem' in row) return row;
    const { line, cells } = row;
    if (isEmpty(row) || repeatsHeader(cells)) return undefined;
    // A sheet's cells stay in their columns; a file's are shifted by a delimiter that was not quoted.
    if (kind === 'file' && cells.length > width && !cells.slice(width).every(isBlank)) {
      return {
        line,
        problem: `has ${cells.length} cells, but the header has ${width}. Quote text that holds the delimiter`,
      };
    }
    const values: GoodRow<Key>['values'] = {};
    for (const [key, index] of positions) {
      const cell = cells[index] ?? (kind === 'sheet' ? '' : undefined);
      if (cell !== undefined) setValue(values, key, cell);
      if (columns[key].required && values[key] === undefined) return { line, problem: `has no ${key}` };
    }
    return { line, values };
  };
}
