import { glyphOf } from './glyph';

export type TokenKind = 'word' | 'number' | 'emoji' | 'mark' | 'link' | 'mention';

export interface Token {
  readonly kind: TokenKind;
  /** Lower case, with no accents, styling, invisible or look-alike letters. A line break is the mark `\n`. */
  readonly text: string;
  /** UTF-16 offsets into the original, end exclusive. They never split a surrogate pair. */
  readonly start: number;
  readonly end: number;
}

const LINK = /(?:https?:\/\/|www\.)[!-~]+/iy;
/** These pass for Latin letters only inside a Latin word. On their own they are Russian or Greek. */
const LOOSE_LIKENESS = /[бгдзипцшъьэяπθσςμηω]/;
const MENTION = /@\w{2,}/y;
/** Longer runs of signs inside a word are punctuation, not a disguise. */
const MOST_STAND_INS = 5;
const NEIGHBOURHOOD = 12;

function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

function isWordPart(kind: string): boolean {
  return kind === 'latin' || kind === 'letter' || kind === 'digit';
}

/** The common case, and so the fast one: plain ASCII letters that end where no word could go on. */
function readPlainWord(text: string, start: number): Token | undefined {
  let end = start;
  let hasCapital = false;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= 65 && code <= 90) hasCapital = true;
    else if (code < 97 || code > 122) {
      if (code !== 32 && code !== 44 && code !== 46 && code !== 63 && code !== 10) return undefined;
      break;
    }
  }
  const word = text.slice(start, end);
  return { kind: 'word', text: hasCapital ? word.toLowerCase() : word, start, end };
}

function isAmongLatin(text: string, start: number, end: number): boolean {
  return /[a-zѕ]/i.test(text.slice(Math.max(0, start - NEIGHBOURHOOD), end + NEIGHBOURHOOD));
}

/** Signs and apostrophes belong to a word only between its letters, except for `$` and `*`, which may end one. */
function readWord(text: string, start: number): Token {
  let plain = '';
  let asLatin = '';
  let pending = '';
  let end = start;
  let latin = 0;
  let foreign = 0;
  let lookAlikes = 0;
  for (let at = start; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    const glyph = glyphOf(codePoint);
    at += widthOf(codePoint);
    if (isWordPart(glyph.kind)) {
      plain += pending + glyph.plain;
      asLatin += pending + (glyph.lookAlike ?? glyph.plain);
      pending = '';
      end = at;
      if (glyph.kind === 'latin') latin++;
      else if (glyph.lookAlike) lookAlikes++;
      else if (glyph.kind === 'letter') foreign++;
    } else if (glyph.kind === 'standIn' || glyph.kind === 'apostrophe') {
      pending += glyph.plain;
      if (pending.length > MOST_STAND_INS) break;
      if (latin > 0 && (pending === '$' || pending === '**' || (pending === '*' && plain.endsWith('*')))) {
        plain += pending;
        asLatin += pending;
        pending = '';
        end = at;
      }
    } else if (glyph.kind !== 'invisible') break;
  }
  const passesForLatin =
    latin > 0 ||
    (lookAlikes > 0 && foreign === 0 && !LOOSE_LIKENESS.test(plain) && isAmongLatin(text, start, end));
  const kind = latin + foreign + lookAlikes > 0 ? 'word' : 'number';
  return { kind, text: passesForLatin ? asLatin : plain, start, end };
}

function readMatch(pattern: RegExp, kind: TokenKind, text: string, start: number): Token | undefined {
  pattern.lastIndex = start;
  const found = pattern.exec(text)?.[0];
  return found ? { kind, text: found.toLowerCase(), start, end: start + found.length } : undefined;
}

function startsWord(text: string, at: number): boolean {
  return (at === 0 || text.charCodeAt(at - 1) <= 32) && /^[$!|€£¡]+[a-z]/i.test(text.slice(at, at + 3));
}

function readMark(text: string, start: number, plain: string): Token {
  let end = start;
  while (end < text.length) {
    const codePoint = text.codePointAt(end)!;
    if (end > start && glyphOf(codePoint).plain !== plain) break;
    end += widthOf(codePoint);
  }
  return { kind: 'mark', text: plain, start, end };
}

function readAsciiStart(text: string, at: number, letter: string): Token | undefined {
  const link = letter === 'h' || letter === 'w' ? readMatch(LINK, 'link', text, at) : undefined;
  return link ?? readPlainWord(text, at);
}

/** The first token at or after an offset, for a reader that needs only some of them. */
export function nextToken(text: string, from: number): Token | undefined {
  for (let at = from; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    const { kind, plain } = glyphOf(codePoint);
    const end = at + widthOf(codePoint);
    switch (kind) {
      case 'latin':
        return (codePoint < 128 ? readAsciiStart(text, at, plain) : undefined) ?? readWord(text, at);
      case 'letter':
      case 'digit':
        return readWord(text, at);
      case 'standIn':
        if (startsWord(text, at)) return readWord(text, at);
        return readMatch(MENTION, 'mention', text, at) ?? readMark(text, at, plain);
      case 'unspaced':
      case 'emoji':
        return { kind: kind === 'emoji' ? 'emoji' : 'word', text: plain, start: at, end };
      case 'apostrophe':
      case 'mark':
        return readMark(text, at, plain);
      default:
        at = end;
    }
  }
  return undefined;
}

/**
 * Splits any string in linear time. A script written without spaces gives a token a letter, and a run of
 * one mark (`!!!`) gives one token.
 */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let token = nextToken(text, 0); token; token = nextToken(text, token.end)) tokens.push(token);
  return tokens;
}

export function endsSentence(token: Pick<Token, 'text'>): boolean {
  return token.text === '.' || token.text === '!' || token.text === '?' || token.text === '\n';
}
