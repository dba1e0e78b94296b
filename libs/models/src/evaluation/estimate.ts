import type { Estimate } from '@upstander/contracts';
import { type Statistic, valueOf } from './metrics';
import { seeded } from './seeded';

const RESAMPLES = 1000;
const Z = 1.96;

/** A percentile bootstrap. The seed is fixed, so every model is judged on the same resamples. */
export function estimate(statistic: Statistic): Estimate | null {
  const { rows } = statistic;
  const value = valueOf(statistic);
  if (!Number.isFinite(value)) return null;
  const random = seeded(rows);
  const counts = new Uint32Array(rows);
  const values = Float64Array.from({ length: RESAMPLES }, () => {
    counts.fill(0);
    for (let draw = 0; draw < rows; draw++) counts[Math.floor(random() * rows)]!++;
    return statistic.of(counts);
  })
    .filter(Number.isFinite)
    .sort();
  const percentile = (share: number): number => values[Math.round(share * (values.length - 1))] ?? value;
  return { value, low: percentile(0.025), high: percentile(0.975), rows };
}

/** Wilson's interval. A bootstrap of a share would claim certainty wherever nothing went wrong. */
export function estimateShare(outcomes: readonly boolean[]): Estimate | null {
  const rows = outcomes.length;
  if (rows === 0) return null;
  const value = outcomes.filter(Boolean).length / rows;
  const centre = (value * rows + Z ** 2 / 2) / (rows + Z ** 2);
  const reach = (Z * Math.sqrt(rows * value * (1 - value) + Z ** 2 / 4)) / (rows + Z ** 2);
  return { value, low: Math.max(0, centre - reach), high: Math.min(1, centre + reach), rows };
}
