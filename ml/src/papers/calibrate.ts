import type { ModelFile } from '@upstander/detection';
import { type Calibration, HEADS, type Reader, sigmoid } from '@upstander/detection/papers';
import { f1, valueOf } from '@upstander/models';
import { tokenize } from '@upstander/text';
import { BULLYING_SETS, type Example, type Examples } from './examples';
import { fitLogistic } from './logistic';

interface Read extends Example {
  readonly margins: ArrayLike<number>;
}

const THRESHOLDS = Array.from({ length: 76 }, (_, step) => (step + 5) / 100);
/** A head with no labels to learn from always answers "no". */
const NEVER = [0, -10];

/** Fits each head's probability on `dev`, and the threshold that gives the bullying sets the best mean F1. */
export function calibrated(
  file: ModelFile<object>,
  reader: Reader,
  examples: Examples,
  preferredSets = BULLYING_SETS,
): ModelFile<{ sets: readonly string[]; calibration: Calibration }> {
  const dev = examples
    .of('dev')
    .map((row) => ({ ...row, margins: reader(tokenize(row.text), row.text).margins }));
  const preferred = dev.filter(({ set }) => preferredSets.includes(set));
  const bullying = labelled(preferred.length > 0 ? preferred : dev, 0);
  const fits = HEADS.map((_, head) => platt(head === 0 ? bullying : labelled(dev, head), head));
  const slopes = fits.map(([slope]) => slope!);
  const intercepts = fits.map(([, intercept]) => intercept!);
  const threshold = bestThreshold(bullying, (margin) => sigmoid(slopes[0]! * margin + intercepts[0]!));
  return {
    ...file,
    meta: { ...file.meta, sets: examples.sets, calibration: { slopes, intercepts, threshold } },
  };
}

function labelled(rows: readonly Read[], head: number): Read[] {
  return rows.filter(({ targets }) => !Number.isNaN(targets[head]));
}

function platt(rows: readonly Read[], head: number): number[] {
  if (rows.length === 0) return NEVER;
  return fitLogistic(
    rows.map(({ margins }) => [margins[head]!]),
    rows.map(({ targets }) => Number(targets[head]! >= 0.5)),
  );
}

function bestThreshold(rows: readonly Read[], scoreOf: (margin: number) => number): number {
  const sets = [...new Set(rows.map(({ set }) => set))].map((name) => rows.filter(({ set }) => set === name));
  const merits = THRESHOLDS.map((threshold) =>
    sets.reduce((sum, set) => {
      const judgements = set.map(({ targets, margins }) => {
        const score = scoreOf(margins[0]!);
        return { positive: targets[0]! >= 0.5, flagged: score >= threshold, score };
      });
      return sum + (valueOf(f1(judgements)) || 0);
    }, 0),
  );
  return THRESHOLDS[merits.indexOf(Math.max(...merits))]!;
}
