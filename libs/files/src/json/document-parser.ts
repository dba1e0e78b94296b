import { FileError } from '../file-error';
import { MAX_ROW_CHARACTERS, TOO_LONG, type BadRow, type Parser } from '../source/parser';

export interface JsonText {
  line: number;
  text: string;
}

/** The end of an object's text just before a list of rows opens, as in `{"messages": [`. */
const LIST_KEY = /"(messages|comments|posts|tweets|data|items|rows|records|results|entries|texts)"\s*:\s*$/i;
const MAX_DEPTH = 100;

/**
 * Cuts a JSON document of any size into the text of its rows: the items of its outer list, the items of
 * a list that an object wraps, or values that simply follow each other.
 */
export class JsonDocumentParser implements Parser<JsonText | BadRow> {
  private line = 1;
  private previous = '';
  private mode: 'value' | 'string' | 'escape' | 'comment' = 'value';
  /** The brackets that are open. */
  private readonly open: string[] = [];
  /** The depth at which rows lie. It is out of reach in what remains of a wrapper after its list. */
  private rowDepth = 0;
  private row: (JsonText & { overflowed?: true }) | undefined;
  /** The latest characters outside any row, in which to see a key. */
  private recent = '';
  private rows: (JsonText | BadRow)[] = [];

  push(text: string): (JsonText | BadRow)[] {
    for (const character of text) {
      this.step(character);
      if (character === '\r' || (character === '\n' && this.previous !== '\r')) this.line++;
      this.previous = character;
    }
    return this.rows.splice(0);
  }

  end(): (JsonText | BadRow)[] {
    if (this.open.length === 0) this.finishRow();
    else
      this.rows.push({
        line: this.row?.line ?? this.line,
        problem: 'the JSON is cut short: a bracket is never closed',
      });
    return this.rows.splice(0);
  }

  private step(character: string): void {
    const endsLine = character === '\n' || character === '\r';
    if (this.mode === 'comment') {
      if (endsLine) this.mode = 'value';
    } else if (this.mode === 'value') {
      this.stepOutsideString(character);
    } else {
      this.keep(character);
      // No string spans lines, so a missing quote spoils one line and not the rest of the file.
      if (endsLine || (this.mode === 'string' && character === '"')) this.mode = 'value';
      else this.mode = this.mode === 'string' && character === '\\' ? 'escape' : 'string';
    }
  }

  private stepOutsideString(character: string): void {
    const betweenRows = this.open.length === this.rowDepth;
    if (character === '/' || character === '#' || character === '`') {
      this.mode = 'comment';
    } else if (character === '[' && this.opensList()) {
      this.row = undefined;
      this.rowDepth = this.open.push('[');
    } else if (character === ']' || character === '}') {
      this.close(character, betweenRows);
    } else if (betweenRows && (character === ',' || character.trim() === '')) {
      if (character !== ' ') this.finishRow();
    } else {
      if (betweenRows) this.row ??= { line: this.line, text: '' };
      this.keep(character);
      if (character === '"') this.mode = 'string';
      if ((character === '{' || character === '[') && this.open.push(character) > MAX_DEPTH) {
        throw new FileError(`line ${this.line} is nested deeper than the limit of ${MAX_DEPTH} levels.`);
      }
    }
  }

  private opensList(): boolean {
    if (this.open.length === 0) return true;
    return !this.open.includes('[') && LIST_KEY.test((this.row?.text ?? this.recent).slice(-100));
  }

  private close(bracket: string, endsList: boolean): void {
    if (endsList) {
      this.finishRow();
      this.rowDepth = Infinity;
    }
    this.keep(bracket);
    this.open.pop();
    if (this.open.length === 0) this.rowDepth = 0;
    if (this.open.length === this.rowDepth) this.finishRow();
  }

  private keep(character: string): void {
    if (!this.row) this.recent = this.recent.slice(-100) + character;
    else if (this.row.text.length < MAX_ROW_CHARACTERS) this.row.text += character;
    else this.row.overflowed = true;
  }

  private finishRow(): void {
    if (this.row) this.rows.push(this.row.overflowed ? { line: this.row.line, problem: TOO_LONG } : this.row);
    this.row = undefined;
  }
}
