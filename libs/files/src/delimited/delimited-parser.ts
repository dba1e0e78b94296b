import { LineParser, type Line } from '../source/lines';
import { MAX_ROW_CHARACTERS, type BadRow, type Parser } from '../source/parser';
import type { Cells } from '../table/grid';

export interface Dialect {
  delimiter: string;
  /** Whether the writer put a space after each delimiter. */
  spaced?: boolean;
  /** The number of cells in the header, once that is known. */
  width?: number;
}

const UNCLOSED = 'opens a quote (") that is not closed';
const MAX_ROW_LINES = 100_000;
/** A cell costs far more memory than its few characters. */
const MAX_CELLS = 100_000;
const TOO_WIDE = `has more than the limit of ${MAX_CELLS.toLocaleString('en')} cells a row`;
const NEEDS_MORE = Symbol('needs more lines');

interface Cursor {
  index: number;
  text: string;
  at: number;
}

/**
 * RFC 4180, and what people write in its place. CSV libraries only read forwards, so one stray quote
 * makes them swallow the rows after it. This one goes back, reports that line and reads on from the next.
 */
export class DelimitedParser implements Parser<Cells | BadRow> {
  private readonly lineParser = new LineParser();
  private lines: (Line | BadRow)[] = [];
  private waitingCharacters = 0;

  constructor(private readonly dialect: Dialect) {}

  push(text: string): (Cells | BadRow)[] {
    const wasWaiting = this.lines.length > 0;
    const lines = this.lineParser.push(text);
    for (const line of lines) this.lines.push(line);
    this.waitingCharacters = wasWaiting ? this.waitingCharacters + text.length : 0;
    const overdue = this.waitingCharacters > MAX_ROW_CHARACTERS || this.lines.length > MAX_ROW_LINES;
    const mayClose = lines.some((line) => 'problem' in line || line.text.includes('"'));
    return wasWaiting && !mayClose && !overdue ? [] : this.drain(overdue ? 1 : 0);
  }

  end(): (Cells | BadRow)[] {
    this.lines.push(...this.lineParser.end());
    return this.drain(Infinity);
  }

  /** Rows that start within the first `settled` lines get no more time to close their quotes. */
  private drain(settled: number): (Cells | BadRow)[] {
    const rows: (Cells | BadRow)[] = [];
    let index = 0;
    for (let first = this.lines[0]; first; first = this.lines[index]) {
      if ('problem' in first) {
        rows.push(first);
      } else {
        const cursor = { index, text: first.text, at: 0 };
        const cells = this.readRow(cursor);
        if (cells === NEEDS_MORE && index >= settled) break;
        if (Array.isArray(cells) && !this.swallowsRows(index, cursor.index)) {
          rows.push(
            cells.length > MAX_CELLS ? { line: first.line, problem: TOO_WIDE } : { line: first.line, cells },
          );
          index = cursor.index;
        } else {
          rows.push(this.withStrayQuote(first));
        }
      }
      index++;
    }
    if (index > 0) this.waitingCharacters = 0;
    this.lines = this.lines.slice(index);
    return rows;
  }

  private readRow(cursor: Cursor): string[] | typeof NEEDS_MORE | undefined {
    const { delimiter, spaced } = this.dialect;
    const cells: string[] = [];
    do {
      if (spaced && cells.length > 0 && cursor.text[cursor.at] === ' ') cursor.at++;
      const opening = skipSpaces(cursor.text, cursor.at);
      const cell = cursor.text[opening] === '"' ? this.readQuoted(cursor, opening) : this.readBare(cursor);
      if (typeof cell !== 'string') return cell;
      if (cells.length <= MAX_CELLS) cells.push(cell);
    } while (cursor.text[cursor.at++] === delimiter);
    return cells;
  }

  private readBare(cursor: Cursor): string {
    const { text, at } = cursor;
    const next = text.indexOf(this.dialect.delimiter, at);
    cursor.at = next < 0 ? text.length : next;
    return text.slice(at, cursor.at);
  }

  private readQuoted(cursor: Cursor, opening: number): string | typeof NEEDS_MORE | undefined {
    let { index, text } = cursor;
    let at = opening + 1;
    let start = at;
    let earlierLines = '';
    for (;;) {
      const mark = text.indexOf('"', at);
      if (mark < 0) {
        const [current, next] = [this.lines[index] as Line, this.lines[++index]];
        if (!next) return NEEDS_MORE;
        if ('problem' in next) return undefined;
        earlierLines += text.slice(start) + current.ending;
        [text, start, at] = [next.text, 0, 0];
      } else if (text[mark + 1] === '"') {
        at = mark + 2;
      } else if (this.endsCell(text, mark + 1)) {
        Object.assign(cursor, { index, text, at: skipSpaces(text, mark + 1) });
        return (earlierLines + text.slice(start, mark)).replace(/""/g, '"');
      } else if (index > cursor.index) {
        return undefined;
      } else {
        return this.readBackslashed(cursor, opening) ?? this.readBare(cursor);
      }
    }
  }

  /** MySQL and PHP write a quote inside a cell as \". */
  private readBackslashed(cursor: Cursor, opening: number): string | undefined {
    const pattern = /"([^"\\]*(?:\\.[^"\\]*)*)"/y;
    pattern.lastIndex = opening;
    const inner = pattern.exec(cursor.text)?.[1];
    if (inner === undefined || !this.endsCell(cursor.text, pattern.lastIndex)) return undefined;
    cursor.at = skipSpaces(cursor.text, pattern.lastIndex);
    return inner.replace(/\\(["\\])/g, '$1');
  }

  private endsCell(text: string, at: number): boolean {
    const next = text[skipSpaces(text, at)];
    return next === undefined || next === this.dialect.delimiter;
  }

  /** Many writers of TSV never quote, so two quotes on different lines need not be a pair. */
  private swallowsRows(first: number, last: number): boolean {
    if (first === last || this.dialect.delimiter !== '\t') return false;
    const lines = this.lines.slice(first, last + 1) as Line[];
    return lines.every(({ text }) => text === '' || this.isWholeTabbedRow(text));
  }

  private withStrayQuote({ line, text }: Line): Cells | BadRow {
    return this.isWholeTabbedRow(text) ? { line, cells: text.split('\t') } : { line, problem: UNCLOSED };
  }

  private isWholeTabbedRow(text: string): boolean {
    return this.dialect.delimiter === '\t' && text.split('\t', MAX_CELLS).length === this.dialect.width;
  }
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ') at++;
  return at;
}
