import { Random } from './random';

export interface SparseVector {
  readonly buckets: Int32Array;
  readonly values: Float32Array;
}

export interface Example {
  readonly vector: SparseVector;
  /** 1 and -1 are the two classes. A value between them, such as a split vote, is fitted by regression. */
  readonly target: number;
  readonly weight: number;
}

export interface LinearModel {
  readonly weights: Float32Array;
  readonly bias: number;
}

export interface SvmOptions {
  readonly buckets: number;
  readonly cost: number;
  /** Weights are pulled towards these and not towards zero. */
  readonly prior?: LinearModel;
}

const EPOCHS = 6;
const SMOOTHING = 1;
/** Mixed into the naive-Bayes ratios, so that a feature common to both classes can still be used. */
const LEAST_FREEDOM = 0.3;

/** Collects the features of one example. */
export class VectorBuilder {
  private buckets: number[] = [];
  private values: number[] = [];

  constructor(private readonly size: number) {}

  readonly add = (hash: number, value = 1): void => {
    this.buckets.push(hash & (this.size - 1));
    this.values.push(value);
  };

  take(scale: number): SparseVector {
    const vector = {
      buckets: new Int32Array(this.buckets),
      values: new Float32Array(this.values.map((value) => value * scale)),
    };
    this.buckets = [];
    this.values = [];
    return vector;
  }
}

export function marginOf({ weights, bias }: LinearModel, { buckets, values }: SparseVector): number {
  let sum = bias;
  for (let at = 0; at < buckets.length; at++) sum += weights[buckets[at]!]! * values[at]!;
  return sum;
}

/** A feature may move further the more its naive-Bayes log ratio says that it separates the classes. */
function freedomOf(examples: readonly Example[], size: number): Float32Array {
  const positive = new Float32Array(size);
  const negative = new Float32Array(size);
  let positives = 0;
  let negatives = 0;
  for (const { vector, target } of examples) {
    const share = (target + 1) / 2;
    for (const bucket of vector.buckets) {
      positive[bucket]! += share;
      negative[bucket]! += 1 - share;
    }
    positives += share * vector.buckets.length;
    negatives += (1 - share) * vector.buckets.length;
  }
  const balance = Math.sqrt((positives + 1) / (negatives + 1));
  return positive.map((count, bucket) => {
    const ratio = Math.log((count / balance + SMOOTHING) / (negative[bucket]! * balance + SMOOTHING));
    return LEAST_FREEDOM + ratio * ratio;
  });
}

/** A linear SVM with squared hinge loss, by dual coordinate descent. */
export function fitSvm(
  examples: readonly Example[],
  { buckets: size, cost, prior }: SvmOptions,
): LinearModel {
  const freedom = freedomOf(examples, size);
  const model = { weights: prior?.weights.slice() ?? new Float32Array(size), bias: prior?.bias ?? 0 };
  const duals = new Float64Array(examples.length);
  const norms = examples.map(({ vector: { buckets, values } }) => {
    let norm = 1;
    for (let at = 0; at < buckets.length; at++) norm += values[at]! ** 2 * freedom[buckets[at]!]!;
    return norm;
  });
  const random = new Random();
  const order = examples.map((_, at) => at);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const index of random.shuffle(order)) {
      const { vector, target, weight } = examples[index]!;
      const slack = 1 / (2 * cost * weight);
      const dual = duals[index]!;
      // A word's letter runs can share buckets, so the true norm may be larger than `norms` says.
      let next = dual + (target - marginOf(model, vector) - slack * dual) / (1.3 * norms[index]! + slack);
      if (Math.abs(target) === 1 && next * target < 0) next = 0;
      const step = next - dual;
      if (step === 0) continue;
      duals[index] = next;
      const { buckets, values } = vector;
      for (let at = 0; at < buckets.length; at++)
        model.weights[buckets[at]!]! += step * values[at]! * freedom[buckets[at]!]!;
      model.bias += step;
    }
  }
  return model;
}

/** Writes one model into its column of a table of bytes, and returns the size of one step. */
export function quantise({ weights }: LinearModel, table: Int8Array, column = 0): number {
  const columns = table.length / weights.length;
  const scale = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 1e-6) / 127;
  weights.forEach((weight, bucket) => (table[bucket * columns + column] = Math.round(weight / scale)));
  return scale;
}
