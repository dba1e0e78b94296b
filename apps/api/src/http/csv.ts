import { applyDecorators, StreamableFile } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { stringify } from 'csv-stringify/sync';
import { Readable } from 'node:stream';
import { Replies } from './replies';

type Cell = string | number | boolean | Date | null | undefined | object;

/** Each column's heading, and how to get its cell from a row. */
export type CsvColumns<Row> = Record<string, (row: Row) => Cell>;

/** Without it, Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/**
 * Where a spreadsheet could see a formula begin: at the start of a cell, or after a semicolon, tab or line break,
 * as those set up for another delimiter split there. Some skip blanks and quotes, or take full-width signs.
 */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[ "\u00a0\u3000\ufeff]*[=+\-@＝＋－＠])|^(?=[\t\r])/g;

function written(cell: Cell): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number' || typeof cell === 'boolean') return String(cell);
  if (cell instanceof Date) return cell.toISOString();
  return (typeof cell === 'string' ? cell : JSON.stringify(cell)).replace(FORMULA_START, "'");
}

export function csvLine(cells: readonly Cell[]): string {
  return stringify([cells.map(written)], { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
}

/** A download that is safe to open in a spreadsheet. Rows are read only as fast as the client takes them. */
export function csvFile<Row>(
  fileName: string,
  columns: CsvColumns<Row>,
  rows: Iterable<Row> | AsyncIterable<Row>,
): StreamableFile {
  async function* lines(): AsyncGenerator<string> {
    yield BYTE_ORDER_MARK + csvLine(Object.keys(columns));
    for await (const row of rows) yield csvLine(Object.values(columns).map((cellOf) => cellOf(row)));
  }
  return new StreamableFile(Readable.from(lines(), { objectMode: false }), {
    type: 'text/csv; charset=utf-8',
    disposition: `attachment; filename="${fileName}"`,
  });
}

export function RepliesCsv(summary: string): MethodDecorator {
  return applyDecorators(
    Replies(summary, 200),
    ApiResponse({ status: 200, description: '', content: { 'text/csv': { schema: { type: 'string' } } } }),
  );
}
