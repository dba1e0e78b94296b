import { marginOf, type SparseVector, TfIdf } from '@upstander/detection/papers';
import { seeded, shuffled } from '@upstander/models';
import { commonest } from '../examples';

/** The classifiers that Sugandhi et al. compared, each with scikit-learn's default settings. */
export interface Sample {
  readonly vector: SparseVector;
  readonly positive: boolean;
}

export function fitTfIdf(documents: readonly (readonly string[])[], leastDocuments = 1): TfIdf {
  const frequencies = commonest(
    documents.map((words) => [...new Set(words)]),
    leastDocuments,
  );
  const idf = Float32Array.from(
    frequencies.values(),
    (count) => Math.log((1 + documents.length) / (1 + count)) + 1,
  );
  return new TfIdf([...frequencies.keys()], idf);
}

const COST = 1;
const TOLERANCE = 0.01;
const MOST_PASSES = 50;

/** `LinearSVC`: squared hinge loss, by dual coordinate descent (Hsieh et al. 2008). */
export function fitSvm(samples: readonly Sample[], columns: number): Float32Array {
  const weights = new Float64Array(columns + 1);
  const duals = new Float64Array(samples.length);
  const slack = 1 / (2 * COST);
  const random = seeded(1);
  for (let pass = 0, steepest = Infinity; pass < MOST_PASSES && steepest > TOLERANCE; pass++) {
    steepest = 0;
    for (const row of shuffled([...samples.keys()], random)) {
      const { vector, positive } = samples[row]!;
      const sign = positive ? 1 : -1;
      const slope = sign * marginOf(weights, vector) - 1 + slack * duals[row]!;
      if (duals[row] === 0 && slope >= 0) continue;
      steepest = Math.max(steepest, Math.abs(slope));
      const curvature = vector.values.reduce((sum, value) => sum + value * value, 1 + slack);
      const change = Math.max(-duals[row]!, -slope / curvature);
      duals[row]! += change;
      for (const [at, column] of vector.columns.entries())
        weights[column]! += sign * change * vector.values[at]!;
      weights[columns]! += sign * change;
    }
  }
  return Float32Array.from(weights);
}

/** `MultinomialNB`, as the linear model of its log odds. */
export function fitNaiveBayes(samples: readonly Sample[], columns: number): Float32Array {
  const [negative, positive] = [false, true].map((wanted) => {
    const members = samples.filter((sample) => sample.positive === wanted);
    const sums = new Float64Array(columns).fill(1);
    for (const { vector } of members)
      vector.columns.forEach((column, at) => (sums[column]! += vector.values[at]!));
    const total = sums.reduce((sum, value) => sum + value, 0);
    return [...sums.map((value) => Math.log(value / total)), Math.log(members.length)];
  });
  return Float32Array.from(positive!, (value, column) => value - negative![column]!);
}

const NEIGHBOURS = 5;

/**
 * `KNeighborsClassifier`, as a margin: the share of positive neighbours, less a half. Nearness is the cosine,
 * since by Euclidean distance an empty message is a close neighbour of every other.
 */
export function fitNeighbours(samples: readonly Sample[], columns: number): (vector: SparseVector) => number {
  const postings = Array.from({ length: columns }, (): [row: number, value: number][] => []);
  for (const [row, { vector }] of samples.entries()) {
    for (const [at, column] of vector.columns.entries()) postings[column]!.push([row, vector.values[at]!]);
  }
  return (vector) => {
    const cosines = new Map<number, number>();
    for (const [at, column] of vector.columns.entries()) {
      for (const [row, value] of postings[column]!) {
        cosines.set(row, (cosines.get(row) ?? 0) + value * vector.values[at]!);
      }
    }
    const nearest = [...cosines].sort(([, a], [, b]) => b - a).slice(0, NEIGHBOURS);
    return nearest.filter(([row]) => samples[row]!.positive).length / NEIGHBOURS - 0.5;
  };
}
