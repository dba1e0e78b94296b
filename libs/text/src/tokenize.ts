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

/** Signs and apostrophes belong to a word only between its letters, except for `$` and `*`, which may end one. */
function readWord(text: string, start: number, amongLatin: boolean): Token {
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
  const passesForLatin = latin > 0 || (amongLatin && foreign === 0 && !LOOSE_LIKENESS.test(plain));
  const kind = latin + foreign + lookAlikes > 0 ? 'word' : 'number';
  return { kind, text: passesForLatin ? asLatin : plain, start, end };
}

function readMatch(pattern: RegExp, kind: TokenKind, text: string, start: number): Token | undefined {
  pattern.lastIndex = start;
  const found = pattern.exec(text)?.[0];
  return found ? { kind, text: found.toLowerCase(), start, end: start + found.length } : undefined;
}

function startsWord(text: string, at: number): boolean {
  return /^[$!|€£]+[a-z]/i.test(text.slice(at, at + 3)) && (at === 0 || /\s/.test(text.charAt(at - 1)));
}

/**
 * Splits any string in linear time. A script written without spaces gives a token a letter, and a run of
 * one mark (`!!!`) gives one token.
 */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const amongLatin = /[a-zѕЅ]/i.test(text);
  for (let at = 0; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    if (codePoint === 32) {
      at++;
      continue;
    }
    const { kind, plain } = glyphOf(codePoint);
    const end = at + widthOf(codePoint);
    let token: Token | undefined;
    if (kind === 'latin' && codePoint < 128) {
      const next = text.charCodeAt(end) | 32;
      if ((plain === 'h' && next === 116) || (plain === 'w' && next === 119)) {
        token = readMatch(LINK, 'link', text, at);
      }
      token ??= readPlainWord(text, at);
    } else if (plain === '@') token = readMatch(MENTION, 'mention', text, at);

    if (token) tokens.push(token);
    else if (isWordPart(kind) || (kind === 'standIn' && startsWord(text, at))) {
      tokens.push((token = readWord(text, at, amongLatin)));
    } else if (kind === 'unspaced' || kind === 'emoji') {
      tokens.push({ kind: kind === 'emoji' ? 'emoji' : 'word', text: plain, start: at, end });
    } else if (kind !== 'space' && kind !== 'invisible') {
      const last = tokens[tokens.length - 1];
      if (last?.kind === 'mark' && last.text === plain && last.end === at) {
        tokens[tokens.length - 1] = { kind: 'mark', text: plain, start: last.start, end };
      } else tokens.push({ kind: 'mark', text: plain, start: at, end });
    }
    at = Math.max(end, token?.end ?? 0);
  }
  return tokens;
}

export function endsSentence(token: Pick<Token, 'text'>): boolean {
  return token.text === '.' || token.text === '!' || token.text === '?' || token.text === '\n';
}
