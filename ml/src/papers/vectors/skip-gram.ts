import { sigmoid, subwordsOf } from '@upstander/detection/papers';
import { type Random, seeded, shuffled } from '@upstander/models';
import { commonest } from '../examples';
import { rowOf, standardised, type Vectors } from './vectors';

export interface VectorShape {
  readonly mostWords: number;
  readonly dimensions: number;
  readonly buckets: number;
}

const LEAST_USES = 4;
const WINDOW = 4;
const NEGATIVES = 4;
const FIRST_RATE = 0.06;
const COMMON_SHARE = 1e-4;
const NOISE_SLOTS = 1 << 18;
const EPOCHS = 2;

/** Words to contrast with, drawn in proportion to the square root of their use. */
function noiseTable(counts: readonly number[]): Uint32Array {
  const total = counts.reduce((sum, count) => sum + Math.sqrt(count), 0);
  return Uint32Array.from(
    counts.flatMap((count, rank) =>
      Array<number>(Math.ceil((Math.sqrt(count) / total) * NOISE_SLOTS)).fill(rank),
    ),
  );
}

class SkipGram {
  private readonly inputs: Float32Array;
  private readonly outputs: Float32Array;
  private readonly noise: Uint32Array;
  /** A word's own row and its n-grams' rows. */
  private readonly parts: number[][];

  constructor(
    words: readonly string[],
    counts: readonly number[],
    private readonly shape: VectorShape,
    private readonly random: Random,
  ) {
    const { dimensions, buckets } = shape;
    const length = (words.length + buckets) * dimensions;
    this.inputs = Float32Array.from({ length }, () => (2 * random() - 1) / dimensions);
    this.outputs = new Float32Array(words.length * dimensions);
    this.noise = noiseTable(counts);
    this.parts = words.map((word, rank) => [
      rank,
      ...subwordsOf(word, buckets).map((row) => words.length + row),
    ]);
  }

  vectorOf(rank: number, vector: Float32Array): void {
    const parts = this.parts[rank]!;
    vector.fill(0);
    for (const part of parts) {
      for (let at = 0, from = part * vector.length; at < vector.length; at++) {
        vector[at]! += this.inputs[from + at]! / parts.length;
      }
    }
  }

  learn(sentence: readonly number[], rate: number): void {
    const { inputs, noise, random } = this;
    const vector = new Float32Array(this.shape.dimensions);
    const change = new Float32Array(vector.length);
    for (const [place, rank] of sentence.entries()) {
      this.vectorOf(rank, vector);
      change.fill(0);
      const reach = 1 + Math.floor(random() * WINDOW);
      for (let near = Math.max(0, place - reach); near <= place + reach && near < sentence.length; near++) {
        if (near === place) continue;
        this.contrast(vector, change, sentence[near]!, 1, rate);
        for (let drawn = 0; drawn < NEGATIVES; drawn++) {
          this.contrast(vector, change, noise[Math.floor(random() * noise.length)]!, 0, rate);
        }
      }
      for (const part of this.parts[rank]!) {
        for (let at = 0, to = part * vector.length; at < vector.length; at++) inputs[to + at]! += change[at]!;
      }
    }
  }

  private contrast(
    vector: Float32Array,
    change: Float32Array,
    other: number,
    label: number,
    rate: number,
  ): void {
    const { outputs } = this;
    const from = other * vector.length;
    let product = 0;
    for (let at = 0; at < vector.length; at++) product += vector[at]! * outputs[from + at]!;
    const step = rate * (label - sigmoid(product));
    for (let at = 0; at < vector.length; at++) {
      change[at]! += step * outputs[from + at]!;
      outputs[from + at]! += step * vector[at]!;
    }
  }

  /** Each known word's row is made whole, so that serving looks up n-grams only for unknown words. */
  table(): Float32Array {
    const table = this.inputs.slice();
    for (const rank of this.parts.keys()) this.vectorOf(rank, rowOf({ ...this.shape, table }, rank));
    return table;
  }
}

/** Skip-gram with negative sampling and character n-grams, as fastText learns (Bojanowski et al. 2017). */
export function learnVectors(sentences: readonly (readonly string[])[], shape: VectorShape): Vectors {
  const common = [...commonest(sentences, LEAST_USES)].slice(0, shape.mostWords);
  const words = common.map(([word]) => word);
  const counts = common.map(([, count]) => count);
  const ranks = new Map(words.map((word, rank) => [word, rank]));
  const total = counts.reduce((sum, count) => sum + count, 0);
  const chanceToKeep = counts.map((count) => Math.sqrt((COMMON_SHARE * total) / count));
  const random = seeded(1);
  const model = new SkipGram(words, counts, shape, random);
  const order = shuffled(sentences, random);
  for (let step = 0; step < order.length * EPOCHS; step++) {
    const kept = order[step % order.length]!.map((word) => ranks.get(word) ?? -1).filter(
      (rank) => rank >= 0 && random() < chanceToKeep[rank]!,
    );
    model.learn(kept, FIRST_RATE * (1 - step / (order.length * EPOCHS)));
  }
  return standardised({ words, dimensions: shape.dimensions, buckets: shape.buckets, table: model.table() });
}
