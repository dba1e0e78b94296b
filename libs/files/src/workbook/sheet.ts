import { MAX_ROW_CHARACTERS, TOO_LONG, type BadRow } from '../source/parser';
import type { Cells } from '../table/grid';
import { fromSerial } from '../time/serial';
import type { Archive } from './archive';
import { TextCollector } from './text-collector';
import type { Sheet, Workbook } from './workbook';

/** One stray cell at the far right of each row must not cost the memory of all those before it. */
const MAX_COLUMNS = 2_000;
const DAYS_FROM_1900_TO_1904 = 1_462;

export async function* readSheet(
  archive: Archive,
  workbook: Workbook,
  sheet: Sheet,
  onProgress?: (share: number) => void,
): AsyncGenerator<(Cells | BadRow)[]> {
  const collector = new TextCollector();
  const rows: (Cells | BadRow)[] = [];
  let row: Cells = { line: 0, cells: [] };
  let cell = { column: -1, type: '', style: 0 };
  let characters = 0;

  const chunks = archive.stream(sheet.part, {
    open(name, { r, t = 'n', s = '0' }) {
      collector.open(name);
      if (name === 'row') {
        row = { line: Number(r) || row.line + 1, cells: [] };
        cell.column = -1;
        characters = 0;
      }
      if (name === 'c') cell = { column: r ? columnOf(r) : cell.column + 1, type: t, style: Number(s) };
    },
    text: (text) => collector.text(text),
    close(name) {
      collector.close(name);
      if (name === 'c') {
        const value = display(collector.take(), cell, workbook);
        characters += value.length;
        if (value === '' || cell.column >= MAX_COLUMNS || characters > MAX_ROW_CHARACTERS) return;
        while (row.cells.length < cell.column) row.cells.push('');
        row.cells[cell.column] = value;
      }
      if (name === 'row' && characters > 0) {
        rows.push(characters > MAX_ROW_CHARACTERS ? { line: row.line, problem: TOO_LONG } : row);
      }
    },
  });
  for await (const share of chunks) {
    onProgress?.(share);
    if (rows.length > 0) yield rows.splice(0);
  }
}

/** `C7` is in column 2. */
function columnOf(reference: string): number {
  const letters = Array.from(/^[A-Z]*/.exec(reference.toUpperCase())?.[0] ?? '');
  return letters.reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function display(raw: string, { type, style }: { type: string; style: number }, workbook: Workbook): string {
  if (raw === '') return '';
  if (type === 's') return workbook.strings[Number(raw)] ?? '';
  if (type === 'b') return raw === '1' || raw === 'true' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(Number(raw))) return raw;
  const number = Number(raw);
  const date =
    workbook.dateStyles[style] && fromSerial(number + (workbook.from1904 ? DAYS_FROM_1900_TO_1904 : 0));
  // A sheet's times have no zone.
  if (date) return date.toISOString().replace(/(\.000)?Z$/, '');
  // Past this, a number has lost digits, and is left in the form that shows it.
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? raw : String(number);
}
