export interface Scored {
  readonly score: number;
  readonly isPositive: boolean;
}

function f1At(scored: readonly Scored[], threshold: number): number {
  let found = 0;
  let errors = 0;
  for (const { score, isPositive } of scored) {
    if (score >= threshold && isPositive) found++;
    else if (score >= threshold || isPositive) errors++;
  }
  return found === 0 ? 0 : (2 * found) / (2 * found + errors);
}

/** The best of evenly spaced values. */
function bestOf(from: number, to: number, step: number, merit: (value: number) => number): number {
  const values = Array.from({ length: Math.round((to - from) / step) + 1 }, (_, at) =>
    Number((from + at * step).toFixed(3)),
  );
  const merits = values.map(merit);
  return values[merits.indexOf(Math.max(...merits))]!;
}

/** F1 is averaged over neighbouring thresholds, since with few positives its peak is mostly luck. */
export function bestThreshold(scored: readonly Scored[]): number {
  return bestOf(0.2, 0.5, 0.01, (threshold) =>
    [-0.04, -0.02, 0, 0.02, 0.04].reduce((sum, shift) => sum + f1At(scored, threshold + shift), 0),
  );
}
