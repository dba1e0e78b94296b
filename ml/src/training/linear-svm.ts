import { cascade } from '@upstander/detection';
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

const BLOCK = 2 ** 18;
const EPOCHS = 8;
const SMOOTHING = 1;
/** Mixed into the naive-Bayes ratios, so that a feature common to both classes can still be used. */
const LEAST_FREEDOM = 0.3;

/** Collects the features of one example after another into shared blocks, as small typed arrays are slow to make. */
export class VectorBuilder {
  private buckets = new Int32Array(BLOCK);
  private values = new Float32Array(BLOCK);
  private start = 0;
  private end = 0;

  constructor(private readonly size: number) {}

  readonly add = (hash: number, value = 1): void => {
    if (this.end === this.buckets.length) this.moveToNewBlock();
    this.buckets[this.end] = hash & (this.size - 1);
    this.values[this.end++] = value;
  };

  take(scale: number): SparseVector {
    const { buckets, values, start, end } = this;
    for (let at = start; at < end; at++) values[at]! *= scale;
    this.start = end;
    return { buckets: buckets.subarray(start, end), values: values.subarray(start, end) };
  }

  private moveToNewBlock(): void {
    const { buckets, values } = this.take(1);
    this.buckets = new Int32Array(BLOCK + buckets.length);
    this.values = new Float32Array(BLOCK + buckets.length);
    this.buckets.set(buckets);
    this.values.set(values);
    [this.start, this.end] = [0, buckets.length];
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
    const { buckets } = vector;
    for (let at = 0; at < buckets.length; at++) {
      if (share > 0) positive[buckets[at]!]! += share;
      if (share < 1) negative[buckets[at]!]! += 1 - share;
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

/** A bucket can recur in a vector. Its values must be summed before squaring, or the steps overshoot and diverge. */
function squaredNorms(examples: readonly Example[], freedom: Float32Array): number[] {
  const sums = new Float32Array(freedom.length);
  return examples.map(({ vector: { buckets, values } }) => {
    for (let at = 0; at < buckets.length; at++) sums[buckets[at]!]! += values[at]!;
    let norm = 1;
    for (const bucket of buckets) {
      norm += sums[bucket]! ** 2 * freedom[bucket]!;
      sums[bucket] = 0;
    }
    return norm;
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
  const norms = squaredNorms(examples, freedom);
  const random = new Random();
  const order = examples.map((_, at) => at);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const index of random.shuffle(order)) {
      const { vector, target, weight } = examples[index]!;
      const slack = 1 / (2 * cost * weight);
      const dual = duals[index]!;
      let next = dual + (target - marginOf(model, vector) - slack * dual) / (norms[index]! + slack);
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

/** Stores models side by side, a byte a weight. */
export function packModels(models: readonly LinearModel[]): cascade.SvmWeights {
  const width = cascade.rowBytes(models.length);
  const table = new Int8Array(width * models[0]!.weights.length);
  const scales = models.map(({ weights }, column) => {
    const scale = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 1e-6) / 127;
    weights.forEach((weight, bucket) => (table[bucket * width + column] = Math.round(weight / scale)));
    return scale;
  });
  return { table, scales, biases: models.map(({ bias }) => bias) };
}
