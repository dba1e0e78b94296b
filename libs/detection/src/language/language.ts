import { NAME, NUMBER, MENTION } from '../reading/dictionary';
import { UNKNOWN_RANK, type Word } from '../reading/word';
import { FIRST_SCRIPT, LANGUAGES } from './markers';

export const ENGLISH = 'en';
export const UNDETERMINED = 'und';

const JAPANESE = LANGUAGES.indexOf('ja');
const CHINESE = LANGUAGES.indexOf('zh');
/** Words this common count as English. */
export const ENGLISH_RANK = 5000;
const FEWEST_STRANGE_WORDS = 4;

/** Of no language. */
export function isNeutral({ text }: Word): boolean {
  return text === NUMBER || text === NAME || text === MENTION;
}

/** English until shown otherwise: short slang gives too little to go on, and must not slip through as foreign. */
export function languageOfWords(words: readonly Word[]): string {
  let english = 0;
  let strange = 0;
  let neutral = 0;
  let marked: number[] | undefined;
  for (const word of words) {
    if (word.languages !== 0) {
      marked ??= LANGUAGES.map(() => 0);
      for (let bit = 0; bit < marked.length; bit++) marked[bit]! += (word.languages >> bit) & 1;
    } else if (word.rank < ENGLISH_RANK || word.group !== 0) english++;
    else if (isNeutral(word)) neutral++;
    else if (word.rank === UNKNOWN_RANK) strange++;
  }
  if (marked) {
    if (marked[JAPANESE]! > 0) marked[JAPANESE]! += marked[CHINESE]!;
    const most = Math.max(...marked);
    const best = marked.indexOf(most);
    const isEnough = best >= FIRST_SCRIPT || most >= 2 || english === 0;
    if (isEnough && most + Math.min(strange, 2 * most) / 2 > english) return LANGUAGES[best]!;
  }
  if (neutral === words.length) return UNDETERMINED;
  return strange >= FEWEST_STRANGE_WORDS && strange > 3 * english ? UNDETERMINED : ENGLISH;
}
