interface Unit {
  readonly weights: readonly number[];
  readonly bias: number;
}

/** A small network from signals to one number: a linear part, plus hidden units where they helped on `dev`. */
export interface Blend extends Unit {
  readonly hidden: readonly (Unit & { readonly output: number })[];
}

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

/** Further digits mean nothing, and would double the size of every verdict that is sent or stored. */
export function rounded(chance: number): number {
  return Math.round(chance * 1e5) / 1e5;
}

/** Works out several blends of the same signals in one pass. */
export class Blender {
  /** The biases of all units, then their weights for each signal in turn. */
  private readonly matrix: Float64Array;
  private readonly hidden: readonly { readonly blend: number; readonly output: number }[];
  private readonly sums: Float64Array;

  constructor(private readonly blends: readonly Blend[]) {
    const units = [...blends, ...blends.flatMap(({ hidden }) => hidden)];
    const columns = [
      units.map(({ bias }) => bias),
      ...units[0]!.weights.map((_, at) => units.map(({ weights }) => weights[at]!)),
    ];
    this.matrix = Float64Array.from(columns.flat());
    this.hidden = blends.flatMap(({ hidden }, blend) => hidden.map(({ output }) => ({ blend, output })));
    this.sums = new Float64Array(units.length);
  }

  /** Begins with the value of each blend, and is overwritten by the next call. Most signals are 0, and cost nothing. */
  blend(signals: readonly number[]): Float64Array {
    const { matrix, sums, hidden } = this;
    const units = sums.length;
    for (let unit = 0; unit < units; unit++) sums[unit] = matrix[unit]!;
    for (let at = 0; at < signals.length; at++) {
      const signal = signals[at]!;
      if (signal === 0) continue;
      for (let unit = 0, column = (at + 1) * units; unit < units; unit++)
        sums[unit]! += signal * matrix[column + unit]!;
    }
    for (let at = 0; at < hidden.length; at++) {
      const activation = sums[this.blends.length + at]!;
      if (activation > 0) sums[hidden[at]!.blend]! += hidden[at]!.output * activation;
    }
    return sums;
  }
}
