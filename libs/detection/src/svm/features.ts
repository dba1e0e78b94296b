import { Break } from '../reading/breaks';
import { Group, Person, type Reading, type Word } from '../reading/word';
import { combine, hashText } from './hash';

/** The letters and the context of words commoner than this say nothing that their pairs do not. */
const FIRST_CONTENT_RANK = 100;
const GRAM_VALUE = 0.3;
const SIGNS = Break.Question | Break.Exclamation | Break.Quote | Break.Laughter | Break.Warmth;
/** For how many words a pronoun or a negation colours what follows. */
const PERSON_REACH = 6;
const NEGATION_REACH = 4;
const SEEN_SLOTS = 1024;
const PASSAGE_WORDS = 120;
const MOST_FEATURES_A_WORD = 6;
const Salt = { gram: 1, sign: 2, context: 3, shape: 4, group: 5, boundary: 6 } as const;

/** The features of a word alone: itself, its class and its runs of three to five letters. */
export function wordFeatures(word: Word, add: (hash: number, value: number) => void): void {
  add(word.hash, 1);
  if (word.group !== Group.None) add(combine(Salt.group, word.group), 1);
  if (word.feature.startsWith('_') || (word.rank < FIRST_CONTENT_RANK && word.group === Group.None)) return;
  const padded = `<${word.feature}>`;
  for (let size = 3; size <= 5; size++) {
    for (let at = 0; at + size <= padded.length; at++) {
      add(combine(Salt.gram, hashText(padded.slice(at, at + size))), GRAM_VALUE);
    }
  }
}

/** What a sum of features is multiplied by, so that long and short passages compare. */
export function lengthScale(distinctWords: number): number {
  return 1 / Math.sqrt(distinctWords + 4);
}

/**
 * The features of the passage last read, each once, so that repetition adds up to nothing: words, pairs, a word with
 * who it is said of and whether it is negated, and triples of word classes.
 */
export class Features {
  /** Where each distinct word first stands. */
  readonly positions = new Int32Array(PASSAGE_WORDS);
  wordCount = 0;
  /** The features that involve more than one word. */
  readonly hashes = new Int32Array(PASSAGE_WORDS * MOST_FEATURES_A_WORD);
  hashCount = 0;
  /** By sentence: `wordCount` and `hashCount` at its end, and its length. */
  readonly sentenceWords = new Int32Array(PASSAGE_WORDS);
  readonly sentenceHashes = new Int32Array(PASSAGE_WORDS);
  readonly sentenceLengths = new Int32Array(PASSAGE_WORDS);
  sentenceCount = 0;
  private readonly seen = new Int32Array(SEEN_SLOTS);

  read({ words, breaks }: Reading, from: number, to: number): void {
    this.seen.fill(-1);
    this.wordCount = this.hashCount = this.sentenceCount = 0;
    for (let start = from; start < to;) {
      let end = start + 1;
      while (end < to && (breaks[end]! & Break.Sentence) === 0) end++;
      this.readSentence(words, breaks, start, end);
      this.sentenceWords[this.sentenceCount] = this.wordCount;
      this.sentenceHashes[this.sentenceCount] = this.hashCount;
      this.sentenceLengths[this.sentenceCount++] = end - start;
      start = end;
    }
  }

  private readSentence(words: readonly Word[], breaks: readonly number[], from: number, to: number): void {
    let previous: number = Salt.boundary;
    let lastShape: number = Salt.boundary;
    let shapeBefore: number = Salt.boundary;
    let person: number = Person.None;
    let personAt = -PERSON_REACH;
    let negationAt = -NEGATION_REACH;
    let groupAt = -3;
    for (let at = from; at < to; at++) {
      const word = words[at]!;
      const isGrouped = word.group !== Group.None;
      const shape = isGrouped ? word.group + 100 : word.hash;
      if (this.isNew(word.hash)) this.positions[this.wordCount++] = at;
      this.add(combine(previous, word.hash));
      if (isGrouped) groupAt = at;
      if (at - groupAt < 3) this.add(combine(combine(shapeBefore + Salt.shape, lastShape), shape));

      const context =
        (at - personAt < PERSON_REACH ? person : 0) + (at - negationAt < NEGATION_REACH ? 8 : 0);
      if (context !== 0 && (isGrouped || word.rank >= FIRST_CONTENT_RANK))
        this.add(combine(word.hash + Salt.context, context));
      if (context !== 0 && isGrouped) this.add(combine(shape + Salt.context, context));
      const signs = breaks[at + 1]! & SIGNS;
      if (signs !== 0) this.add(combine(Salt.sign, signs));

      if (word.person !== Person.None) {
        person = word.person;
        personAt = at;
      }
      if (word.isNegation) negationAt = at;
      previous = word.hash;
      shapeBefore = lastShape;
      lastShape = shape;
    }
    this.add(combine(lastShape, Salt.boundary));
  }

  private add(hash: number): void {
    if (this.isNew(hash)) this.hashes[this.hashCount++] = hash;
  }

  private isNew(hash: number): boolean {
    const slot = hash & (SEEN_SLOTS - 1);
    if (this.seen[slot] === hash) return false;
    this.seen[slot] = hash;
    return true;
  }
}

interface Passage {
  readonly from: number;
  readonly to: number;
}

/** Cuts a long text into passages, at the end of a sentence where there is one. */
export function passagesOf({ words, breaks }: Reading): Passage[] {
  const passages: Passage[] = [];
  let from = 0;
  while (words.length - from > PASSAGE_WORDS) {
    let to = from + PASSAGE_WORDS;
    while (to > from + PASSAGE_WORDS / 2 && (breaks[to]! & Break.Sentence) === 0) to--;
    passages.push({ from, to });
    from = to;
  }
  passages.push({ from, to: words.length });
  return passages;
}
