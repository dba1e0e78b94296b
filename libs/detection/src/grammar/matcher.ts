import { Break } from '../reading/breaks';
import { hasBit } from './bit-set';
import { type Element, type Sequence, Step } from './element';

/** A text as the grammar sees it. `breaks[i]` is what stands before word i, and has one entry more than `terms`. */
export interface Terms {
  readonly terms: readonly number[];
  readonly breaks: readonly number[];
}

/** What is left to match once a nested sequence ends. */
interface Rest {
  readonly sequence: Sequence;
  readonly index: number;
  readonly repeats: number;
  readonly rest: Rest | undefined;
}

export const NO_MATCH = -1;

const PAUSES = Break.Clause | Break.Sentence;
const EDGES = PAUSES | Break.Soft | Break.Quote;

function cannotBegin(element: Element, term: number): boolean {
  if (element.step === Step.Word) return element.terms[0] !== term;
  return element.step === Step.Choice && element.phrases.length === 0 && !hasBit(element.singles, term);
}

/** Backtracking over words. Longer alternatives and repeats are tried first, gaps shortest first. */
export class Matcher {
  private terms: readonly number[] = [];
  private breaks: readonly number[] = [];

  constructor(private readonly negations: Element) {}

  /** Where a match that begins at word `at` ends, or `NO_MATCH`. */
  match(sequence: Sequence, { terms, breaks }: Terms, at: number): number {
    this.terms = terms;
    this.breaks = breaks;
    return this.run(sequence, 0, 0, at, true, undefined);
  }

  /** `mayPause` says that punctuation before word `at` does not end the match. */
  private run(
    sequence: Sequence,
    index: number,
    repeats: number,
    at: number,
    mayPause: boolean,
    rest: Rest | undefined,
  ): number {
    const { terms, breaks } = this;
    for (; index < sequence.length; index++, repeats = 0) {
      const element = sequence[index]!;
      const { step } = element;
      const hasWord = at < terms.length && (mayPause || (breaks[at]! & PAUSES) === 0);
      const term = hasWord ? terms[at]! : 0;

      if (element.phrases.length > 0) {
        const { terms: first, mayBeEmpty } = element.beginning;
        const mayBegin = mayBeEmpty || hasBit(first, term);
        if (step === Step.Ahead || step === Step.NotAhead) {
          const follows =
            mayBegin && this.run(element.phrases[0]!, 0, 0, at, mayPause, undefined) !== NO_MATCH;
          if (follows !== (step === Step.Ahead)) return NO_MATCH;
        } else if (mayBegin && (step === Step.Choice || repeats < element.most)) {
          const after =
            step === Step.Choice
              ? { sequence, index: index + 1, repeats: 0, rest }
              : { sequence, index, repeats: repeats + 1, rest };
          for (const phrase of element.phrases) {
            if (cannotBegin(phrase[0]!, term)) continue;
            const end = this.run(phrase, 0, 0, at, mayPause, after);
            if (end !== NO_MATCH) return end;
          }
        }
      }

      if (step <= Step.Any) {
        const fits =
          step === Step.Word
            ? term === element.terms[0]
            : step === Step.Any
              ? hasWord
              : hasBit(element.singles, term);
        if (!fits) return NO_MATCH;
        at++;
        mayPause = false;
      } else if (step === Step.Gap || step === Step.LongGap) return this.skip(sequence, index, at, rest);
      else if (step === Step.Pause) mayPause = true;
      else if (step >= Step.NotAfter && !this.holds(element, at)) return NO_MATCH;
    }
    return rest ? this.run(rest.sequence, rest.index, rest.repeats, at, mayPause, rest.rest) : at;
  }

  private skip(sequence: Sequence, index: number, from: number, rest: Rest | undefined): number {
    const { step, most } = sequence[index]!;
    for (let at = from; at <= Math.min(from + most, this.terms.length); at++) {
      const isBlocked = step === Step.Gap && (this.breaks[at]! & Break.Sentence) !== 0;
      const end = this.run(sequence, index + 1, 0, at, !isBlocked, rest);
      if (end !== NO_MATCH || isBlocked || at === this.terms.length) return end;
      if (step === Step.Gap && hasBit(this.negations.singles, this.terms[at]!)) break;
    }
    return NO_MATCH;
  }

  private holds(element: Element, at: number): boolean {
    const before = this.breaks[at]!;
    if (element.step === Step.Start) return (before & (EDGES | Break.Opener)) !== 0;
    if (element.step === Step.End) return (before & EDGES) !== 0;
    return (before & PAUSES) !== 0 || !hasBit(element.singles, this.terms[at - 1]!);
  }
}
