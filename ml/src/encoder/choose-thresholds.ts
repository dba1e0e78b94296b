import { cascade } from '@upstander/detection';
import { type EncoderHead, headsOf, type Judge, type Thresholds } from '@upstander/detection/encoder';
import { bestThreshold } from '../training/best-threshold';
import type { ReadRow } from './dev-rows';

/** The sets whose `dev` rows all have model labels, so that a share of them is a share of real chat. */
const CHAT_SETS = ['formspring', 'askfm'];
/** Of the chat that a head should let go, the share that may pass its threshold. */
const WRONG_SHARE = { meant: 0.01, grave: 0.005, selfHarm: 0.003 };
const LEAST_THRESHOLD = { meant: 0.5, grave: 0.3, selfHarm: 0.3 };
/** Of the texts that the last exit finds of concern, the share that an early exit may lose. The first is the least exact. */
const LOST_SHARE = { first: 0.001, later: 0.02 };
/** A draft is refused above 0.4, and the mildest bullying should only be questioned. */
const HIGHEST_BULLYING = 0.35;
const FEWEST_ROWS = 300;

function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]!;
}

export function chooseThresholds(rows: readonly ReadRow[], judge: Judge): Thresholds | undefined {
  const chat = rows.filter(({ set, own }) => CHAT_SETS.includes(set) && own);
  if (chat.length < FEWEST_ROWS) return undefined;
  const thresholdOf = (name: keyof typeof WRONG_SHARE, head: EncoderHead): number => {
    const logits = chat.filter(({ own }) => own![head] === 0).map(({ readings }) => headsOf(readings)[head]);
    return Math.max(LEAST_THRESHOLD[name], cascade.sigmoid(quantile(logits, 1 - WRONG_SHARE[name])));
  };
  const scored = chat
    .filter(({ set }) => set === CHAT_SETS[0])
    .map(({ readings, labels }) => ({
      score: judge.chancesIn(readings, 'en').bullying,
      isPositive: (labels.bullying ?? 0) >= 0.5,
    }));
  return {
    bullying: Math.min(HIGHEST_BULLYING, bestThreshold(scored)),
    meant: thresholdOf('meant', 'bullying'),
    grave: thresholdOf('grave', 'atLeastMedium'),
    selfHarm: thresholdOf('selfHarm', 'selfHarm'),
  };
}

/** By early exit. */
export function chooseBars(rows: readonly ReadRow[]): number[] {
  const concerning = rows
    .flatMap(({ readings }) => readings.parts)
    .filter(({ isComplete, concerns }) => isComplete && concerns.at(-1)! > 0);
  if (concerning.length < FEWEST_ROWS) return [];
  return concerning[0]!.concerns.slice(0, -1).map((_, exit) =>
    quantile(
      concerning.map(({ concerns }) => concerns[exit]!),
      exit === 0 ? LOST_SHARE.first : LOST_SHARE.later,
    ),
  );
}
