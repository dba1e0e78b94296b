import type { Reading, Word } from '../reading/word';
import { Features, lengthScale, wordFeatures } from './features';
import { HeadTable, type SvmWeights } from './head-table';

const WORD_SLOTS = 2 ** 15;

export class Svm {
  /** By head, for the passage last scored. */
  readonly passage: Float64Array;
  /** By head, for whichever of its sentences scored highest. */
  readonly sentence: Float64Array;
  private readonly table: HeadTable;
  private readonly scales: Float64Array;
  private readonly biases: Float64Array;
  private readonly sums: Int32Array;
  private readonly features = new Features();
  /** A row for each recent word: its serial number, then the summed weights of the word and its letter runs. */
  private readonly wordSums: Int32Array;

  constructor(weights: SvmWeights) {
    this.table = new HeadTable(weights);
    this.scales = Float64Array.from(weights.scales);
    this.biases = Float64Array.from(weights.biases);
    this.sums = new Int32Array(this.table.width);
    this.passage = new Float64Array(this.scales.length);
    this.sentence = new Float64Array(this.scales.length);
    this.wordSums = new Int32Array(WORD_SLOTS * (this.scales.length + 1));
  }

  score(reading: Reading, from: number, to: number): void {
    const { sums, wordSums, passage, sentence, features, scales, biases } = this;
    const heads = scales.length;
    features.read(reading, from, to);
    for (let head = 0; head < heads; head++) {
      passage[head] = 0;
      sentence[head] = from === to ? 0 : -Infinity;
    }
    for (let index = 0, firstWord = 0, firstHash = 0; index < features.sentenceCount; index++) {
      const lastWord = features.sentenceWords[index]!;
      const lastHash = features.sentenceHashes[index]!;
      for (let word = firstWord; word < lastWord; word++) {
        const row = this.rowOf(reading.words[features.positions[word]!]!);
        for (let head = 0; head < heads; head++) sums[head]! += wordSums[row + head]!;
      }
      this.table.addRows(features.hashes, firstHash, lastHash, sums);
      const scale = lengthScale(features.sentenceLengths[index]!);
      for (let head = 0; head < heads; head++) {
        const sum = sums[head]!;
        passage[head]! += sum;
        if (sum * scale > sentence[head]!) sentence[head] = sum * scale;
        sums[head] = 0;
      }
      firstWord = lastWord;
      firstHash = lastHash;
    }
    const scale = lengthScale(features.wordCount);
    for (let head = 0; head < heads; head++) {
      passage[head] = passage[head]! * scale * scales[head]! + biases[head]!;
      sentence[head] = sentence[head]! * scales[head]! + biases[head]!;
    }
  }

  /** One head's margin for a word on its own. */
  wordMargin(word: Word, head: number): number {
    return this.wordSums[this.rowOf(word) + head]! * this.scales[head]! + this.biases[head]!;
  }

  private rowOf(word: Word): number {
    const row = (word.serial & (WORD_SLOTS - 1)) * (this.scales.length + 1) + 1;
    if (this.wordSums[row - 1] !== word.serial) this.sumWord(word, row);
    return row;
  }

  private sumWord(word: Word, row: number): void {
    const sums = Array.from(this.scales, () => 0);
    wordFeatures(word, (hash, value) => {
      for (let head = 0; head < sums.length; head++) sums[head]! += value * this.table.weight(hash, head);
    });
    this.wordSums.set([word.serial, ...sums.map(Math.round)], row - 1);
  }
}
