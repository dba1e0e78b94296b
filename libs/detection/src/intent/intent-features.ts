import { Break } from '../reading/breaks';
import type { Reading } from '../reading/word';
import { combine } from '../svm/hash';

/** A sentence longer than this is read in parts, so that padding cannot water down what it hides. */
const LONGEST_SENTENCE = 20;
const PAIR_REACH = 6;
const NEGATION_REACH = 3;
const Salt = { concept: 1024, pair: 13, negated: 15, start: 16, question: 17 } as const;

export function endOfSentence({ words, breaks }: Reading, from: number): number {
  const limit = Math.min(words.length, from + LONGEST_SENTENCE);
  let to = from + 1;
  while (to < limit && (breaks[to]! & Break.Sentence) === 0) to++;
  return to;
}

/**
 * The features of the sentence last read: stems, pairs of stems, and ordered pairs and triples of concepts however
 * far apart. "Or ... photos ... everyone" is much the same ultimatum in any words.
 */
export class IntentFeatures {
  readonly own = new Int32Array(LONGEST_SENTENCE * (PAIR_REACH + 5) + 1);
  ownCount = 0;
  /** Pairs whose first concept is in the sentence read before. */
  readonly shared = new Int32Array(PAIR_REACH * PAIR_REACH);
  sharedCount = 0;
  private readonly concepts = new Int32Array(PAIR_REACH + LONGEST_SENTENCE);
  private conceptCount = 0;

  forget(): void {
    this.conceptCount = 0;
  }

  /** Words that are quoted, denied or plainly harmless are passed over. */
  read({ words, breaks }: Reading, excused: ArrayLike<number>, from: number, to: number): void {
    const { own, shared, concepts } = this;
    const carried = Math.min(this.conceptCount, PAIR_REACH);
    for (let at = 0; at < carried; at++) concepts[at] = concepts[this.conceptCount - carried + at]!;
    let count = carried;
    let ownCount = 0;
    let sharedCount = 0;
    let previous: number = Salt.start;
    let negationAt = -NEGATION_REACH - 1;
    for (let at = from; at < to; at++) {
      if (excused[at] === 1) continue;
      const word = words[at]!;
      own[ownCount++] = word.stem;
      own[ownCount++] = combine(previous, word.stem);
      previous = word.stem;
      if (word.concept !== 0) {
        const concept = at - negationAt <= NEGATION_REACH ? word.concept ^ Salt.negated : word.concept;
        own[ownCount++] = concept ^ Salt.concept;
        for (let back = Math.max(0, count - PAIR_REACH); back < count; back++) {
          const pair = combine(concepts[back]! + Salt.pair, concept);
          if (back < carried) shared[sharedCount++] = pair;
          else own[ownCount++] = pair;
        }
        if (count - carried >= 2)
          own[ownCount++] = combine(combine(concepts[count - 2]!, concepts[count - 1]!), concept);
        concepts[count++] = concept;
      }
      if (word.isNegation) negationAt = at;
    }
    // Most innocent talk of death and secrets comes as a question.
    if ((breaks[to]! & Break.Question) !== 0) {
      own[ownCount++] = Salt.question;
      for (let at = carried; at < count; at++) own[ownCount++] = combine(Salt.question, concepts[at]!);
    }
    this.conceptCount = count;
    this.ownCount = ownCount;
    this.sharedCount = sharedCount;
  }
}
