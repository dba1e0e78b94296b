import type { BadRow } from '../source/parser';
import type { Columns } from '../table/columns';
import { findHeader, isEmpty, type Cells, type Header } from '../table/grid';
import { DelimitedParser, type Dialect } from './delimited-parser';

const DELIMITERS = [',', '\t', ';', '|'];
/** Splits nothing, since lines never hold it: a file of one column may have commas in its text. */
const NO_DELIMITER = '\n';

export interface Layout {
  dialect: Dialect;
  header: Header;
  /** The share of the rows under the header that have as many cells as it has. */
  regularity: number;
}

/** The delimiter under which the start of a file shows the most convincing header. */
export function findLayout(sample: string, columns: Columns<string>): Layout | undefined {
  const declared = /^\uFEFF?"?sep=(.)"?\s*[\r\n]/i.exec(sample)?.[1];
  const layouts = (declared ? [declared] : DELIMITERS).flatMap((delimiter) => {
    const parser = new DelimitedParser({ delimiter });
    const rows = [...parser.push(sample), ...parser.end()];
    const header = findHeader(rows, columns);
    return header
      ? { dialect: dialectOf(header, delimiter), header, regularity: regularity(rows, header) }
      : [];
  });
  return layouts.sort(
    (a, b) => b.header.score - a.header.score || b.header.cells.length - a.header.cells.length,
  )[0];
}

function dialectOf({ cells }: Header, delimiter: string): Dialect {
  if (cells.length === 1) return { delimiter: NO_DELIMITER };
  const later = cells.slice(1).filter((cell) => cell !== '');
  return {
    delimiter,
    width: cells.length,
    spaced: later.length > 0 && later.every((cell) => cell[0] === ' '),
  };
}

function regularity(rows: (Cells | BadRow)[], header: Header): number {
  const below = rows.filter((row): row is Cells => 'cells' in row && row.line > header.line && !isEmpty(row));
  return below.filter(({ cells }) => cells.length === header.cells.length).length / (below.length || 1);
}
