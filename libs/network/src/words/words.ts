export interface Word {
  /** Lower case and without accents, for comparing. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

/** In scripts written without spaces each character stands alone, so that a name is found inside a sentence. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}]`;
const WORD = new RegExp(
  String.raw`${UNSPACED}|\p{N}+|(?:(?!${UNSPACED})\p{L}[\p{M}\p{Cf}]*)+|\p{Extended_Pictographic}`,
  'gu',
);

export function keyOf(word: string): string {
  return word
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();
}

/** Letters and digits are separate words, so `maya_11`, `Maya11` and `maya 11` all read the same. */
export function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({
    key: keyOf(word),
    start: index,
    end: index + word.length,
  }));
}

export function keysOf(text: string): string[] {
  return wordsOf(text).map(({ key }) => key);
}
