import { MAX_ROW_CHARACTERS, TOO_LONG, type BadRow, type Parser } from './parser';

export interface Line {
  line: number;
  text: string;
  ending: string;
}

/** A DOS end-of-file mark counts as nothing, and so does the fence around text that was copied from a chat. */
// eslint-disable-next-line no-control-regex
const BLANK = /^(?:[\s\x1a]*|```[a-z]*\s*)$/;

export function isBlank(text: string): boolean {
  return BLANK.test(text);
}

/** Splits at any line ending. */
export class LineParser implements Parser<Line | BadRow> {
  private line = 0;
  private partial = '';
  private overflowed = false;
  /** A carriage return that ended a piece, and may be half of a line ending. */
  private held = '';

  push(piece: string): (Line | BadRow)[] {
    const joined = this.held + piece;
    this.held = joined.endsWith('\r') ? '\r' : '';
    const text = this.held ? joined.slice(0, -1) : joined;
    const lines: (Line | BadRow)[] = [];
    let start = 0;
    for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) {
      this.append(text.slice(start, index));
      lines.push(this.finish(ending));
      start = index + ending.length;
    }
    this.append(text.slice(start));
    return lines;
  }

  end(): (Line | BadRow)[] {
    return this.partial || this.overflowed ? [this.finish(this.held)] : [];
  }

  private append(text: string): void {
    this.overflowed ||= this.partial.length + text.length > MAX_ROW_CHARACTERS;
    this.partial = this.overflowed ? '' : this.partial + text;
  }

  private finish(ending: string): Line | BadRow {
    const { partial, overflowed } = this;
    this.partial = '';
    this.overflowed = false;
    this.line++;
    if (overflowed) return { line: this.line, problem: TOO_LONG };
    // Files that were joined end to end have a byte-order mark at each seam.
    return { line: this.line, text: partial.startsWith('\uFEFF') ? partial.slice(1) : partial, ending };
  }
}
