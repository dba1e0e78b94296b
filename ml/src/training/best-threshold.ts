export interface Scored {
  readonly score: number;
  readonly isPositive: boolean;
}

const CANDIDATES = Array.from({ length: 31 }, (_, at) => (20 + at) / 100);
const SHIFTS = [-0.04, -0.02, 0, 0.02, 0.04];
const AS_GOOD = 0.005;

function f1At(scored: readonly Scored[], threshold: number): number {
  let found = 0;
  let errors = 0;
  for (const { score, isPositive } of scored) {
    if (score >= threshold && isPositive) found++;
    else if (score >= threshold || isPositive) errors++;
  }
  return found === 0 ? 0 : (2 * found) / (2 * found + errors);
}

/**
 * F1 is averaged over neighbouring thresholds, since with few positives its peak is mostly luck. Of the thresholds
 * that are about as good as the best, the highest accuses the fewest innocent people.
 */
export function bestThreshold(scored: readonly Scored[]): number {
  const merits = CANDIDATES.map(
    (threshold) => SHIFTS.reduce((sum, shift) => sum + f1At(scored, threshold + shift), 0) / SHIFTS.length,
  );
  const best = Math.max(...merits);
  return CANDIDATES[merits.findLastIndex((merit) => merit >= best - AS_GOOD)]!;
}
