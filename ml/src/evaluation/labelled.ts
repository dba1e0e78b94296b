import { setImmediate } from 'node:timers/promises';
import type { ModelScores, Verdict } from '@upstander/contracts';
import type { Detector } from '@upstander/detection';
import { estimate, estimateShare } from './estimate';
import { auc, f1 } from './metrics';
import { wouldSanction } from './trial';

export interface LabelledText {
  readonly text: string;
  readonly bullying: boolean;
}

const CHARACTERS_A_TURN = 20_000;

/** Gives way now and then, as a server may be answering requests in the same process. */
export async function classifyAll(detector: Detector, rows: readonly LabelledText[]): Promise<Verdict[]> {
  const verdicts = [];
  let read = 0;
  for (const { text } of rows) {
    verdicts.push(detector.classify(text));
    read += text.length;
    if (read > CHARACTERS_A_TURN) read = await setImmediate(0);
  }
  return verdicts;
}

export async function scoreOn(detector: Detector, rows: readonly LabelledText[]): Promise<ModelScores> {
  const judgements = (await classifyAll(detector, rows)).map((verdict, row) => ({
    positive: rows[row]!.bullying,
    flagged: verdict.bullying,
    score: verdict.score,
    sanctioned: wouldSanction(verdict),
  }));
  const harmless = judgements.filter(({ positive }) => !positive);
  return {
    auc: estimate(auc(judgements)),
    f1: estimate(f1(judgements)),
    precision: estimateShare(judgements.filter(({ flagged }) => flagged).map(({ positive }) => positive)),
    recall: estimateShare(judgements.filter(({ positive }) => positive).map(({ flagged }) => flagged)),
    harmlessFlagged: estimateShare(harmless.map(({ flagged }) => flagged)),
    harmlessSanctioned: estimateShare(harmless.map(({ sanctioned }) => sanctioned)),
  };
}
