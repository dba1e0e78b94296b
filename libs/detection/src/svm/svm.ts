import type { Reading, Word } from '../reading/word';
import { Features, lengthScale, wordFeatures } from './features';

/** Linear heads over one set of hashed features, stored side by side so that a feature costs one memory fetch. */
export interface SvmWeights {
  /** `table[bucket * heads + head]`, in units of `scales[head]`. The number of buckets is a power of two. */
  readonly table: Int8Array;
  readonly scales: readonly number[];
  readonly biases: readonly number[];
}

const WORD_SLOTS = 2 ** 15;

export class Svm {
  /** By head, for the passage last scored. */
  readonly passage: Float64Array;
  /** By head, for whichever of its sentences scored highest. */
  readonly sentence: Float64Array;
  private readonly heads: number;
  private readonly mask: number;
  private readonly sums: Int32Array;
  private readonly features = new Features();
  /** The summed weights of recent words with their letter runs, and the serial number of the word in each slot. */
  private readonly wordSums: Int16Array;
  private readonly owners = new Int32Array(WORD_SLOTS).fill(-1);

  constructor(private readonly weights: SvmWeights) {
    this.heads = weights.scales.length;
    this.mask = weights.table.length / this.heads - 1;
    this.sums = new Int32Array(this.heads + 1);
    this.passage = new Float64Array(this.heads);
    this.sentence = new Float64Array(this.heads);
    this.wordSums = new Int16Array(WORD_SLOTS * this.heads);
  }

  score(reading: Reading, from: number, to: number): void {
    const { heads, mask, sums, wordSums, passage, sentence, features } = this;
    const { table, scales, biases } = this.weights;
    features.read(reading, from, to);
    for (let head = 0; head < heads; head++) {
      passage[head] = 0;
      sentence[head] = from === to ? 0 : -Infinity;
    }
    this.warm();
    let word = 0;
    let hash = 0;
    for (let index = 0; index < features.sentenceCount; index++) {
      for (const end = features.sentenceWords[index]!; word < end; word++) {
        const row = this.rowOf(reading.words[features.positions[word]!]!);
        for (let head = 0; head < heads; head++) sums[head]! += wordSums[row + head]!;
      }
      for (const end = features.sentenceHashes[index]!; hash < end; hash++) {
        const row = (features.hashes[hash]! & mask) * heads;
        for (let head = 0; head < heads; head++) sums[head]! += table[row + head]!;
      }
      const scale = lengthScale(features.sentenceLengths[index]!);
      for (let head = 0; head < heads; head++) {
        const sum = sums[head]!;
        passage[head]! += sum;
        if (sum * scale > sentence[head]!) sentence[head] = sum * scale;
        sums[head] = 0;
      }
    }
    const scale = lengthScale(features.wordCount);
    for (let head = 0; head < heads; head++) {
      passage[head] = passage[head]! * scale * scales[head]! + biases[head]!;
      sentence[head] = sentence[head]! * scales[head]! + biases[head]!;
    }
  }

  /** One head's margin for a word on its own. */
  wordMargin(word: Word, head: number): number {
    return this.wordSums[this.rowOf(word) + head]! * this.weights.scales[head]! + this.weights.biases[head]!;
  }

  /** Reading a byte of every row first lets the processor fetch them all at once, and not one after another. */
  private warm(): void {
    const { hashes, hashCount } = this.features;
    const { table } = this.weights;
    let bits = 0;
    for (let at = 0; at < hashCount; at++) bits |= table[(hashes[at]! & this.mask) * this.heads]!;
    this.sums[this.heads] = bits;
  }

  private rowOf(word: Word): number {
    const slot = word.serial & (WORD_SLOTS - 1);
    if (this.owners[slot] !== word.serial) this.sumWord(word, slot);
    return slot * this.heads;
  }

  private sumWord(word: Word, slot: number): void {
    const { heads, mask } = this;
    const sums = this.weights.scales.map(() => 0);
    wordFeatures(word, (hash, value) => {
      for (let head = 0; head < heads; head++)
        sums[head]! += value * this.weights.table[(hash & mask) * heads + head]!;
    });
    this.wordSums.set(sums.map(Math.round), slot * heads);
    this.owners[slot] = word.serial;
  }
}
