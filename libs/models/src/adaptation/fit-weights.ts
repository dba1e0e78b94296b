import { sigmoid } from '@upstander/detection/papers';

export interface Correction {
  readonly cues: ReadonlySet<string>;
  /** The base model's log odds. */
  readonly offset: number;
  readonly positive: boolean;
}

/** A word from one or two messages is likelier a name or an accident than a habit of the community. */
const LEAST_MESSAGES = 3;
/** A cue gets a weight only if it mends at least this many messages' worth of error. */
const LASSO = 2;
const RIDGE = 0.1;
const LONGEST_STEP = 1;
const MOST_PASSES = 60;

/**
 * Logistic regression on the base model's errors, by coordinate descent. It has no intercept: moderators see
 * only what was flagged, and that must not shift the score of every other message.
 */
export function fitWeights(corrections: readonly Correction[]): Map<string, number> {
  const rowsByCue = new Map<string, number[]>();
  for (const [row, { cues }] of corrections.entries()) {
    for (const cue of cues) {
      if (!rowsByCue.get(cue)?.push(row)) rowsByCue.set(cue, [row]);
    }
  }
  const features = [...rowsByCue]
    .filter(([, rows]) => rows.length >= LEAST_MESSAGES)
    .sort(([a, first], [b, second]) => second.length - first.length || a.length - b.length)
    .map(([cue, rows]) => ({ cue, rows, weight: 0 }));
  const margins = Float64Array.from(corrections, ({ offset }) => offset);
  for (let pass = 0, moved = Infinity; pass < MOST_PASSES && moved > 0.001; pass++) {
    moved = 0;
    for (const feature of features) {
      let [slope, curvature] = [RIDGE * feature.weight, RIDGE];
      for (const row of feature.rows) {
        const chance = sigmoid(margins[row]!);
        slope += chance - Number(corrections[row]!.positive);
        curvature += chance * (1 - chance);
      }
      const free = feature.weight - slope / curvature;
      const shrunk = Math.sign(free) * Math.max(0, Math.abs(free) - LASSO / curvature);
      const step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, shrunk - feature.weight));
      for (const row of step === 0 ? [] : feature.rows) margins[row]! += step;
      feature.weight += step;
      moved = Math.max(moved, Math.abs(step));
    }
  }
  const rounded = features.map(({ cue, weight }) => [cue, Math.round(weight * 100) / 100] as const);
  return new Map(rounded.filter(([, weight]) => weight !== 0).sort(([, a], [, b]) => b - a));
}
