import { FileError } from '../file-error';
import { TOO_LONG, type BadRow, type Parser } from '../source/parser';
import { TextBuilder } from '../source/text-builder';
import { MAX_DEPTH, TOO_DEEP } from './nesting';

export interface JsonText {
  line: number;
  text: string;
}

/** The end of an object's text just before a list of rows opens, as in `{"messages": [`. */
const LIST_KEY =
  /"(\w*(messages|comments|posts|tweets|history)|data|items|rows|records|results|entries|texts)"\s*:\s*$/i;
/** An object with a text of its own is a row, whatever lists it holds. */
const OWN_TEXT = /^\{[^{]*"(text|comment|body|content)"\s*:\s*"/i;
/** A run of characters that mean nothing to the parser, or a single one that does. */
const TOKEN = /[^"\\\r\n[\]{},/#`]+|[^]/y;
/** Most rows hold no bracket and no comment. Taking one whole is several times faster. */
const FLAT_OBJECT = /\{[^"[\]{}/#`]*(?:"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"[^"[\]{}/#`]*)*\}/y;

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
  private row: { line: number; text: TextBuilder } | undefined;
  /** The latest characters outside a list's rows, in which to see a key. */
  private recent = '';
  private rows: (JsonText | BadRow)[] = [];

  push(text: string): (JsonText | BadRow)[] {
    for (let at = 0; at < text.length; at += this.previous.length) {
      const startsRow =
        text[at] === '{' && this.mode === 'value' && !this.row && this.open.length === this.rowDepth;
      const whole = startsRow ? matchAt(FLAT_OBJECT, text, at) : undefined;
      const token = whole ?? matchAt(TOKEN, text, at) ?? text.slice(at);
      if (whole) {
        this.rows.push({ line: this.line, text: whole });
        this.line += whole.match(/\r\n?|\n/g)?.length ?? 0;
      } else {
        this.step(token);
        if (token === '\r' || (token === '\n' && this.previous !== '\r')) this.line++;
      }
      this.previous = token;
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

  private step(token: string): void {
    const endsLine = token === '\n' || token === '\r';
    if (this.mode === 'comment') {
      if (endsLine) this.mode = 'value';
    } else if (this.mode === 'value') {
      this.stepOutsideString(token);
    } else {
      this.keep(token);
      // No string spans lines, so a missing quote spoils one line and not the rest of the file.
      if (endsLine || (this.mode === 'string' && token === '"')) this.mode = 'value';
      else this.mode = this.mode === 'string' && token === '\\' ? 'escape' : 'string';
    }
  }

  private stepOutsideString(token: string): void {
    const betweenRows = this.open.length === this.rowDepth;
    if (token === '/' || token === '#' || token === '`') {
      this.mode = 'comment';
    } else if (token === '[' && this.opensList()) {
      this.row = undefined;
      this.rowDepth = this.open.push('[');
    } else if (token === ']' || token === '}') {
      this.close(token, betweenRows);
    } else if (betweenRows && (token === ',' || token.trim() === '')) {
      if (/[,\r\n]/.test(token)) this.finishRow();
    } else {
      if (betweenRows) this.row ??= { line: this.line, text: new TextBuilder() };
      this.keep(token);
      if (token === '"') this.mode = 'string';
      if ((token === '{' || token === '[') && this.open.push(token) > MAX_DEPTH) {
        throw new FileError(`line ${this.line} ${TOO_DEEP}.`);
      }
    }
  }

  private opensList(): boolean {
    if (this.open.length === 0) return true;
    if (this.open.includes('[')) return false;
    return LIST_KEY.test(this.recent.slice(-100)) && !OWN_TEXT.test(this.row?.text.join() ?? '');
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

  private keep(token: string): void {
    if (!this.row || this.rowDepth === 0) this.recent = this.recent.slice(-100) + token;
    this.row?.text.add(token);
  }

  private finishRow(): void {
    if (!this.row) return;
    const { line, text } = this.row;
    this.rows.push(text.overflowed ? { line, problem: TOO_LONG } : { line, text: text.join() });
    this.row = undefined;
  }
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
