import type { Attributes } from '@upstander/contracts';
import type { Reading } from '../reading/word';
import { passagesOf } from '../svm/features';
import { Svm } from '../svm/svm';
import { Blender, rounded, sigmoid } from './blend';
import { type CascadeModel, OUTPUTS } from './cascade-model';
import type { Evidence } from './evidence';
import { pileOf, signalsOf, SPAN_HEAD } from './signals';

/** What the statistical models make of a text. */
export interface Estimate {
  readonly bullying: number;
  readonly severity: number;
  readonly attributes: Attributes;
  /** The most abuse heaped up in any one passage. */
  readonly pile: number;
}

export class Estimator {
  private readonly svm: Svm;
  private readonly blender: Blender;
  private readonly worst = new Float64Array(OUTPUTS.length);

  constructor({ svm, blends }: CascadeModel) {
    this.svm = new Svm(svm);
    this.blender = new Blender(OUTPUTS.map((output) => blends[output]));
  }

  /** A text is as bad as its worst passage, less an allowance for the chances that many passages give to err. */
  estimate(reading: Reading, evidence: Evidence): Estimate {
    const { worst } = this;
    const passages = passagesOf(reading);
    const { findings } = evidence;
    let pile = 0;
    let next = 0;
    for (let output = 0; output < worst.length; output++) worst[output] = -Infinity;
    for (const { from, to } of passages) {
      const first = next;
      while (next < findings.length && findings[next]!.from < to) next++;
      const local = passages.length === 1 ? evidence : { ...evidence, findings: findings.slice(first, next) };
      const blended = this.blender.blend(signalsOf(this.svm, reading, local, from, to));
      for (let output = 0; output < worst.length; output++)
        worst[output] = Math.max(worst[output]!, blended[output]!);
      pile = Math.max(pile, pileOf(reading, local));
    }
    const allowance = passages.length === 1 ? 0 : Math.log(passages.length);
    const attribute = (output: number): number => rounded(sigmoid(worst[output]! - allowance));
    // In the order of OUTPUTS.
    return {
      severity: worst[0]!,
      bullying: sigmoid(worst[1]! - allowance),
      attributes: {
        toxic: attribute(2),
        severeToxic: attribute(3),
        insult: attribute(4),
        threat: attribute(5),
        identityAttack: attribute(6),
        profanity: attribute(7),
        sexual: attribute(8),
      },
      pile,
    };
  }

  /** The chance of bullying with the excused words left out. */
  ownBullying({ words, terms, breaks, starts, ends }: Reading, evidence: Evidence): number {
    const own = <Item>(items: Item[]): Item[] => items.filter((_, at) => evidence.excused[at] !== 1);
    const reading = {
      words: own(words),
      terms: own(terms),
      breaks: own(breaks),
      starts: own(starts),
      ends: own(ends),
    };
    return this.estimate(reading, { ...evidence, findings: [], excused: reading.words.map(() => 0) })
      .bullying;
  }

  /** By word, how likely a rater would be to highlight it. */
  spanMargins({ words }: Reading): number[] {
    return words.map((word) => this.svm.wordMargin(word, SPAN_HEAD));
  }
}
