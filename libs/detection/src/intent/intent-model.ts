import type { Reading } from '../reading/word';
import { lengthScale } from '../svm/features';
import { HeadTable, rowBytes, type SvmWeights } from '../svm/head-table';
import { endOfSentence, IntentFeatures } from './intent-features';

export const INTENTS = ['threat', 'incitement', 'blackmail', 'exclusion', 'insult', 'selfHarm'] as const;
export type Intent = (typeof INTENTS)[number];

export interface IntentMatch {
  readonly intent: Intent;
  /** 0 is the threshold, set so that about one harmless message in a thousand passes it. */
  readonly margin: number;
  readonly from: number;
  readonly to: number;
}

const COUNT = INTENTS.length;
/** Matches a little under the threshold are still reported, as a frame or the threat head can second them. */
const LEAST_MARGIN = -0.8;

/** Catches the wordings that no frame foresaw, by scoring each sentence alone and with the one before it. */
export class IntentModel {
  private readonly features = new IntentFeatures();
  private readonly own = new Int32Array(rowBytes(COUNT));
  private readonly joined = new Int32Array(rowBytes(COUNT));
  private readonly table: HeadTable;

  constructor(private readonly weights: SvmWeights) {
    this.table = new HeadTable(weights);
  }

  /** The best match of each intent that has one. */
  find(reading: Reading, excused: ArrayLike<number>, leastMargin = LEAST_MARGIN): IntentMatch[] {
    const { features, own, joined } = this;
    const { scales, biases } = this.weights;
    const best: IntentMatch[] = [];
    features.forget();
    for (let before = 0, from = 0; from < reading.words.length;) {
      const to = endOfSentence(reading, from);
      features.read(reading, excused, from, to);
      for (let head = 0; head < COUNT; head++) {
        joined[head] = own[head]!;
        own[head] = 0;
      }
      this.table.addRows(features.own, 0, features.ownCount, own);
      this.table.addRows(features.shared, 0, features.sharedCount, joined);
      const aloneScale = lengthScale(to - from);
      const joinedScale = lengthScale(to - before);
      for (let head = 0; head < COUNT; head++) {
        const alone = own[head]! * aloneScale;
        const both = from === 0 ? alone : (own[head]! + joined[head]!) * joinedScale;
        const margin = Math.max(alone, both) * scales[head]! + biases[head]!;
        if (margin > leastMargin && margin > (best[head]?.margin ?? -Infinity)) {
          best[head] = { intent: INTENTS[head]!, margin, from: both > alone ? before : from, to };
        }
      }
      before = from;
      from = to;
    }
    return best.length === 0 ? best : Object.values(best);
  }
}
