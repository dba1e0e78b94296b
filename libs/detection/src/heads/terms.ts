import type { Span } from '@upstander/contracts';
import type { Token } from '@upstander/text';
import { stemmer } from 'stemmer';

/** A token as one model reads it, with its place in the original. */
export interface Term extends Span {
  readonly text: string;
}

/** `soooo` and `sooooooo` become one word, and `you're` and `youre` another. */
export function plainSpelling(word: string): string {
  return /(.)\1\1|'/.test(word) ? word.replace(/(.)\1{2,}/g, '$1$1').replaceAll("'", '') : word;
}

/** No English word is longer, and the stemmer's time is not linear in a word's length. */
const LONGEST_STEMMED = 30;

const MOST_REMEMBERED = 50_000;
/** V8 keeps a longer word as a view of its message, and remembering it would keep the message. */
const LONGEST_REMEMBERED = 12;
const stems = new Map<string, string>();

export function stemOf(word: string): string {
  if (word.length > LONGEST_REMEMBERED) return stemmer(word.slice(0, LONGEST_STEMMED));
  let stem = stems.get(word);
  if (stem === undefined) {
    if (stems.size >= MOST_REMEMBERED) stems.clear();
    stems.set(word, (stem = stemmer(word)));
  }
  return stem;
}

export function termAt({ start, end }: Span, text: string): Term {
  return { text, start, end };
}

export function isWord({ kind }: Token): boolean {
  return kind === 'word';
}

/** Overlapping runs of at most `length` terms. An empty text is one empty passage. */
export function passagesOf<Item>(terms: readonly Item[], length: number): (readonly Item[])[] {
  const passages = [];
  const stride = Math.ceil(length * 0.8);
  for (let start = 0; start + length < terms.length; start += stride) {
    passages.push(terms.slice(start, start + length));
  }
  return [...passages, terms.slice(-length)];
}

/** In order, with those that overlap or are one character apart joined. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && start <= last.end + 1) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}

const SHARE_OF_STRONGEST = 0.6;

/** The terms that pushed the score up nearly as much as the strongest did. */
export function strongest(terms: readonly Term[], pushes: ArrayLike<number>): Term[] {
  const most = terms.reduce((max, _, place) => Math.max(max, pushes[place]!), 0);
  return most > 0 ? terms.filter((_, place) => pushes[place]! >= most * SHARE_OF_STRONGEST) : [];
}
