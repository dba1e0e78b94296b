import { cascade } from '@upstander/detection';
import type { Row } from '../corpus/corpus';
import { bestThreshold } from './best-threshold';

export interface HeldOut {
  readonly svm: cascade.SvmWeights;
  readonly rows: readonly Row[];
}

/** `medium` and `span` were chosen on `dev` for severity accuracy and for character F1. Both optima are broad. */
const STARTING: cascade.Thresholds = { bullying: 0.3, medium: 0.44, span: -0.3 };

/** The threshold with the best F1 on the closest set, judged by whole verdicts. */
export function chooseThresholds(
  model: Omit<cascade.CascadeModel, 'thresholds'>,
  heldOut: readonly HeldOut[],
  closest: string,
): cascade.Thresholds {
  const scored = heldOut.flatMap(({ svm, rows }) => {
    const detector = new cascade.CascadeDetector({ ...model, svm, thresholds: STARTING });
    return rows
      .filter(({ set }) => set === closest)
      .map(({ text, labels }) => ({
        score: detector.classify(text).score,
        isPositive: (labels.bullying ?? 0) >= 0.5,
      }));
  });
  return { ...STARTING, bullying: bestThreshold(scored) };
}
