import type { Token } from '@upstander/text';
import { afinn111 } from 'afinn-111';
import { isWord } from '../heads/terms';

const POLARITIES = new Map(Object.entries(afinn111));
const LONGEST_PHRASE = 3;

export interface Sentiment {
  /** The paper's P: the words' polarities summed, over the number of words. */
  readonly polarity: number;
  readonly negative: readonly Token[];
}

/** AFINN-111 lists a few phrases, such as "not good". The longest entry at each place counts. */
export function sentimentOf(tokens: readonly Token[]): Sentiment {
  const words = tokens.filter(isWord);
  const negative: Token[] = [];
  let sum = 0;
  for (let at = 0; at < words.length; at++) {
    for (let length = LONGEST_PHRASE; length > 0; length--) {
      const phrase = words.slice(at, at + length);
      const polarity = POLARITIES.get(phrase.map(({ text }) => text).join(' '));
      if (polarity === undefined) continue;
      sum += polarity;
      if (polarity < 0) negative.push(...phrase);
      at += phrase.length - 1;
      break;
    }
  }
  return { polarity: sum / Math.max(1, words.length), negative };
}
