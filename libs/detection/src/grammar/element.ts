import { addAll, type BitSet, bitSet, setBit } from './bit-set';

/** The most distinct words that a grammar can name. */
export const MOST_TERMS = 4096;

export const Step = {
  Word: 0,
  Choice: 1,
  Any: 2,
  Repeat: 3,
  Gap: 4,
  LongGap: 5,
  Ahead: 6,
  NotAhead: 7,
  NotAfter: 8,
  Pause: 9,
  Start: 10,
  End: 11,
} as const;

const OPEN_STEPS: readonly number[] = [Step.Any, Step.Gap, Step.LongGap, Step.Pause];

export type Sequence = readonly Element[];

/** The words that something can begin with, and whether it can match no word at all. */
export interface Beginning {
  readonly terms: BitSet;
  readonly mayBeEmpty: boolean;
}

/** One step of a pattern. Every kind has the same fields, which keeps the matcher's loop fast. */
export class Element {
  private singlesCache: BitSet | undefined = undefined;
  private beginningCache: Beginning | undefined = undefined;

  constructor(
    readonly step: (typeof Step)[keyof typeof Step],
    /** The alternatives that are one word long. */
    readonly terms: readonly number[] = [],
    /** The longer alternatives; or, as the only one, what is repeated or looked for. */
    readonly phrases: readonly Sequence[] = [],
    readonly most = 0,
  ) {}

  get singles(): BitSet {
    if (this.singlesCache) return this.singlesCache;
    const singles = bitSet(MOST_TERMS);
    for (const term of this.terms) setBit(singles, term);
    return (this.singlesCache = singles);
  }

  /** How its phrases can begin. */
  get beginning(): Beginning {
    return (this.beginningCache ??= beginningOf(this.phrases));
  }
}

export function beginningOf(sequences: readonly Sequence[]): Beginning {
  const terms = bitSet(MOST_TERMS);
  const isNeverEmpty = (element: Element): boolean => {
    // After a pause or a gap, the word at hand may be any, or hidden behind punctuation.
    if (OPEN_STEPS.includes(element.step)) terms.fill(-1);
    if (element.step > Step.Repeat) return false;
    for (const term of element.terms) setBit(terms, term);
    if (element.phrases.length === 0) return true;
    addAll(terms, element.beginning.terms);
    return element.step === Step.Choice && !element.beginning.mayBeEmpty;
  };
  const mayBeEmpty = sequences.map((sequence) => sequence.some(isNeverEmpty)).includes(false);
  return { terms, mayBeEmpty };
}

/** A choice as sequences: its phrases, and one more for all its single words. */
export function alternativesOf({ terms, phrases }: Element): readonly Sequence[] {
  return terms.length > 0 ? [...phrases, [new Element(Step.Choice, terms)]] : phrases;
}
