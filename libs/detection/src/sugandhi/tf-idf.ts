export interface SparseVector {
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

/** As scikit-learn's `TfidfVectorizer` gives it: count times inverse document frequency, at unit length. */
export class TfIdf {
  readonly columns: ReadonlyMap<string, number>;

  constructor(
    readonly words: readonly string[],
    readonly idf: Float32Array,
  ) {
    this.columns = new Map(words.map((word, column) => [word, column]));
  }

  vectorOf(words: readonly string[]): SparseVector {
    const weights = new Map<number, number>();
    for (const word of words) {
      const column = this.columns.get(word);
      if (column !== undefined) weights.set(column, (weights.get(column) ?? 0) + this.idf[column]!);
    }
    const values = [...weights.values()];
    const length = Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));
    return { columns: [...weights.keys()], values: values.map((value) => value / length) };
  }
}

/** The last weight is the intercept. */
export function marginOf(weights: ArrayLike<number>, { columns, values }: SparseVector): number {
  let margin = weights[weights.length - 1]!;
  for (let at = 0; at < columns.length; at++) margin += weights[columns[at]!]! * values[at]!;
  return margin;
}
