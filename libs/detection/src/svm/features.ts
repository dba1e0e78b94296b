import { Break } from '../reading/breaks';
import { Group, Person, type Reading, type Word } from '../reading/word';
import { combine, hashText } from './hash';

/** Parts of the commonest words say nothing that the whole word does not. */
const FIRST_RANK_WITH_GRAMS = 150;
const GRAM_VALUE = 0.3;
const SIGNS = Break.Question | Break.Exclamation | Break.Quote | Break.Laughter | Break.Warmth;
/** For how many words a pronoun or a negation colours what follows. */
const PERSON_REACH = 6;
const NEGATION_REACH = 4;
const SEEN_SLOTS = 2048;
const Salt = { gram: 1, sign: 2, context: 3, shape: 4, group: 5, boundary: 6 } as const;

/** The features of a word alone: itself, its class and its runs of three to five letters. */
export function wordFeatures(word: Word, add: (hash: number, value: number) => void): void {
  add(word.hash, 1);
  if (word.group !== Group.None) add(combine(Salt.group, word.group), 1);
  if (word.feature.startsWith('_') || (word.rank < FIRST_RANK_WITH_GRAMS && word.group === Group.None))
    return;
  const padded = `<${word.feature}>`;
  for (let size = 3; size <= 5; size++) {
    for (let at = 0; at + size <= padded.length; at++) {
      add(combine(Salt.gram, hashText(padded.slice(at, at + size))), GRAM_VALUE);
    }
  }
}

export interface FeatureSink {
  word(word: Word): void;
  feature(hash: number): void;
  endSentence(words: number): void;
}

/** What a sum of features is multiplied by, so that long and short passages compare. */
export function lengthScale(distinctWords: number): number {
  return 1 / Math.sqrt(distinctWords + 4);
}

const seenHashes = new Int32Array(SEEN_SLOTS);

function isNew(hash: number): boolean {
  const slot = hash & (SEEN_SLOTS - 1);
  if (seenHashes[slot] === hash) return false;
  seenHashes[slot] = hash;
  return true;
}

/**
 * Gives each feature of a passage once, so that repetition adds up to nothing: words, pairs, a word with who it is
 * said of and whether it is negated, and triples of word classes. Returns the number of distinct words.
 */
export function passageFeatures(
  { words, breaks }: Reading,
  from: number,
  to: number,
  sink: FeatureSink,
): number {
  seenHashes.fill(-1);
  let distinct = 0;
  let sentenceStart = from;
  let previous: number = Salt.boundary;
  let shape1: number = Salt.boundary;
  let shape2: number = Salt.boundary;
  let person: number = Person.None;
  let personAt = -PERSON_REACH;
  let negationAt = -NEGATION_REACH;
  let groupAt = -3;
  for (let at = from; at < to; at++) {
    const word = words[at]!;
    if (isNew(word.hash)) {
      sink.word(word);
      distinct++;
    }
    let hash = combine(previous, word.hash);
    if (isNew(hash)) sink.feature(hash);

    const shape = word.group === Group.None ? word.hash : word.group + 100;
    if (word.group !== Group.None) groupAt = at;
    if (at - groupAt < 3 && isNew((hash = combine(combine(shape2 + Salt.shape, shape1), shape))))
      sink.feature(hash);

    const context = (at - personAt < PERSON_REACH ? person : 0) + (at - negationAt < NEGATION_REACH ? 8 : 0);
    if (context !== 0 && (word.rank > 40 || word.group !== Group.None)) {
      if (isNew((hash = combine(word.hash + Salt.context, context)))) sink.feature(hash);
      if (shape !== word.hash && isNew((hash = combine(shape + Salt.context, context)))) sink.feature(hash);
    }
    if (word.person !== Person.None) {
      person = word.person;
      personAt = at;
    }
    if (word.isNegation) negationAt = at;
    previous = word.hash;
    shape2 = shape1;
    shape1 = shape;

    const after = breaks[at + 1]!;
    if ((after & SIGNS) !== 0 && isNew((hash = combine(Salt.sign, after & SIGNS)))) sink.feature(hash);
    if ((after & Break.Sentence) !== 0 || at + 1 === to) {
      if (isNew((hash = combine(shape, Salt.boundary)))) sink.feature(hash);
      sink.endSentence(at + 1 - sentenceStart);
      sentenceStart = at + 1;
      previous = shape1 = shape2 = Salt.boundary;
      personAt = negationAt = groupAt = -PERSON_REACH;
    }
  }
  return distinct;
}

export const PASSAGE_WORDS = 120;

/** Cuts a long text into passages, at the end of a sentence where there is one. */
export function passagesOf({ words, breaks }: Reading): [from: number, to: number][] {
  const passages: [number, number][] = [];
  let from = 0;
  while (words.length - from > PASSAGE_WORDS) {
    let to = from + PASSAGE_WORDS;
    while (to > from + PASSAGE_WORDS / 2 && (breaks[to]! & Break.Sentence) === 0) to--;
    passages.push([from, to]);
    from = to;
  }
  passages.push([from, words.length]);
  return passages;
}
