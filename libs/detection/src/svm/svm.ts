import type { Reading, Word } from '../reading/word';
import { type FeatureSink, lengthScale, passageFeatures, wordFeatures } from './features';

/** Linear heads over one set of hashed features, stored side by side so that a feature costs one memory fetch. */
export interface SvmWeights {
  /** `table[bucket * heads + head]`, in units of `scales[head]`. The number of buckets is a power of two. */
  readonly table: Int8Array;
  readonly scales: readonly number[];
  readonly biases: readonly number[];
}

export interface Margins {
  /** By head, for the passage as a whole. */
  readonly passage: Float64Array;
  /** By head, for whichever sentence scores highest. */
  readonly sentence: Float64Array;
}

const MOST_REMEMBERED = 30_000;

export class Svm implements FeatureSink {
  private readonly heads: number;
  private readonly mask: number;
  private readonly table: Int8Array;
  private readonly wordSums = new Map<Word, readonly number[]>();
  private readonly running: Float64Array;
  private readonly margins: Margins;

  constructor(private readonly weights: SvmWeights) {
    this.heads = weights.scales.length;
    this.table = weights.table;
    this.mask = weights.table.length / this.heads - 1;
    this.running = new Float64Array(this.heads);
    this.margins = { passage: new Float64Array(this.heads), sentence: new Float64Array(this.heads) };
  }

  /** The result is overwritten by the next call. */
  score(reading: Reading, from: number, to: number): Margins {
    const { passage, sentence } = this.margins;
    passage.fill(0);
    sentence.fill(from === to ? 0 : -Infinity);
    const scale = lengthScale(passageFeatures(reading, from, to, this));
    const { scales, biases } = this.weights;
    for (let head = 0; head < this.heads; head++) {
      passage[head] = passage[head]! * scale * scales[head]! + biases[head]!;
      sentence[head] = sentence[head]! * scales[head]! + biases[head]!;
    }
    return this.margins;
  }

  /** One head's margin for a word on its own. */
  wordMargin(word: Word, head: number): number {
    return this.sumsOf(word)[head]! * this.weights.scales[head]! + this.weights.biases[head]!;
  }

  word(word: Word): void {
    const sums = this.sumsOf(word);
    for (let head = 0; head < this.heads; head++) this.running[head]! += sums[head]!;
  }

  feature(hash: number): void {
    const { heads, table, running } = this;
    const row = (hash & this.mask) * heads;
    for (let head = 0; head < heads; head++) running[head]! += table[row + head]!;
  }

  endSentence(words: number): void {
    const { passage, sentence } = this.margins;
    const scale = lengthScale(words);
    for (let head = 0; head < this.heads; head++) {
      const sum = this.running[head]!;
      passage[head]! += sum;
      sentence[head] = Math.max(sentence[head]!, sum * scale);
      this.running[head] = 0;
    }
  }

  private sumsOf(word: Word): readonly number[] {
    const remembered = this.wordSums.get(word);
    if (remembered) return remembered;
    const sums = this.weights.scales.map(() => 0);
    wordFeatures(word, (hash, value) => {
      const row = (hash & this.mask) * this.heads;
      for (let head = 0; head < this.heads; head++) sums[head]! += value * this.table[row + head]!;
    });
    if (this.wordSums.size >= MOST_REMEMBERED) this.wordSums.clear();
    this.wordSums.set(word, sums);
    return sums;
  }
}
