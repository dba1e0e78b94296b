import { nextToken, type Token } from '@upstander/text';
import { NUMBER } from './dictionary';
import type { Disguises } from './disguises';

/** A word put back together, and where its parts lay. */
export interface Gathered {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const FEWEST_SPACED_LETTERS = 3;
const STRAY_LETTER_COST = 2;
const MOST_PIECES = 4;

function isLetter(token: Token | undefined): boolean {
  if (token?.text.length !== 1) return false;
  return token.kind === 'mark' ? '@$!|'.includes(token.text) : token.text <= 'z';
}

function isSpelt(token: Token | undefined): boolean {
  return token?.kind === 'word' || token?.kind === 'number';
}

/** `l o s e r`, `k.y.s` */
export function spacedWords(text: string, first: Token, disguises: Disguises): Gathered[] | undefined {
  if (!isLetter(first) || first.text === '!') return undefined;
  const letters = [first];
  for (;;) {
    let token = nextToken(text, letters.at(-1)!.end);
    if (token && !isLetter(token) && (token.kind === 'mark' || token.kind === 'emoji'))
      token = nextToken(text, token.end);
    if (!token || !isLetter(token)) break;
    letters.push(token);
  }
  if (letters.at(-1)!.text === '!') letters.pop();
  if (letters.length < FEWEST_SPACED_LETTERS) return undefined;
  const pieces = letters.some(({ kind }) => kind === 'word')
    ? disguises.split(
        letters.map((letter) => letter.text),
        STRAY_LETTER_COST,
      )!
    : [{ text: NUMBER, from: 0, to: letters.length }];
  return pieces.map((piece) => ({
    text: piece.text,
    start: letters[piece.from]!.start,
    end: letters[piece.to - 1]!.end,
  }));
}

/** `id iot`, `stu-pid`. Everyday words side by side are read as typed, even when they would join into an insult. */
export function brokenWord(text: string, first: Token, disguises: Disguises): Gathered[] | undefined {
  let joined = first.text;
  let end = first.end;
  const pieces = [first.text];
  let found: Gathered[] | undefined;
  while (pieces.length < MOST_PIECES && disguises.lettersAfter(joined) !== 0) {
    let token = nextToken(text, end);
    if (token?.start === end && !isSpelt(token)) {
      const sign = token;
      token = nextToken(text, sign.end);
      if (token?.start !== sign.end) break;
    }
    if (!token || !isSpelt(token)) break;
    joined += token.text;
    end = token.end;
    pieces.push(token.text);
    if (disguises.isHurtful(joined) && !pieces.every((piece) => disguises.isEveryday(piece)))
      found = [{ text: joined, start: first.start, end }];
  }
  return found;
}
