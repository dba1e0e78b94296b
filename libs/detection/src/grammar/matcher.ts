import { Break } from '../reading/breaks';
import type { Choice, Sequence } from './notation';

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

/** Stands for any word in a set of first terms. */
const ANY = -1;

/** Adds the words that a sequence can begin with, and says whether it can also match no word at all. */
function addFirstTerms(sequence: Sequence, first: Set<number>): boolean {
  for (const element of sequence) {
    if (element.type === 'any' || element.type === 'gap') first.add(ANY);
    else if (element.type === 'repeat') addFirstTerms(element.body, first);
    else if (element.type === 'choice') {
      for (const term of element.terms) first.add(term);
      if (!element.phrases.map((phrase) => addFirstTerms(phrase, first)).includes(true)) return false;
    }
  }
  return true;
}

/** The words that a sequence can begin with, or undefined if it could begin with any. */
export function firstTerms(sequence: Sequence): Set<number> | undefined {
  const first = new Set<number>();
  return addFirstTerms(sequence, first) || first.has(ANY) ? undefined : first;
}

/** Backtracking over words. Longer alternatives and repeats are tried first, gaps shortest first. */
export class Matcher {
  private text: Terms = { terms: [], breaks: [] };
  private readonly phraseIndexes = new Map<Choice, PhraseIndex>();

  constructor(private readonly negations: ReadonlySet<number>) {}

  /** Where a match that begins at word `at` ends, or `NO_MATCH`. */
  match(sequence: Sequence, text: Terms, at: number): number {
    this.text = text;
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
    const element = sequence[index];
    if (!element)
      return rest ? this.run(rest.sequence, rest.index, rest.repeats, at, mayPause, rest.rest) : at;
    const { terms, breaks } = this.text;
    const hasWord = at < terms.length && (mayPause || (breaks[at]! & PAUSES) === 0);
    let holds: boolean;
    switch (element.type) {
      case 'choice': {
        const term = hasWord ? terms[at]! : 0;
        if (element.phrases.length > 0) {
          for (const phrase of this.phrasesFor(element, term)) {
            const end = this.run(phrase, 0, 0, at, mayPause, {
              sequence,
              index: index + 1,
              repeats: 0,
              rest,
            });
            if (end !== NO_MATCH) return end;
          }
        }
        return element.terms.has(term) ? this.run(sequence, index + 1, 0, at + 1, false, rest) : NO_MATCH;
      }
      case 'any':
        return hasWord ? this.run(sequence, index + 1, 0, at + 1, false, rest) : NO_MATCH;
      case 'repeat': {
        const end =
          repeats < element.most
            ? this.run(element.body, 0, 0, at, mayPause, { sequence, index, repeats: repeats + 1, rest })
            : NO_MATCH;
        return end === NO_MATCH ? this.run(sequence, index + 1, 0, at, mayPause, rest) : end;
      }
      case 'gap':
        for (let next = at; next <= at + element.most && next <= terms.length; next++) {
          const isBlocked = !element.crossesSentences && (breaks[next]! & Break.Sentence) !== 0;
          const end = this.run(sequence, index + 1, 0, next, !isBlocked, rest);
          if (end !== NO_MATCH || isBlocked || this.negations.has(terms[next] ?? 0)) return end;
        }
        return NO_MATCH;
      case 'pause':
        return this.run(sequence, index + 1, 0, at, true, rest);
      case 'ahead':
        holds = (this.run(element.body, 0, 0, at, mayPause, undefined) !== NO_MATCH) === element.wanted;
        break;
      case 'notAfter':
        holds = (breaks[at]! & PAUSES) !== 0 || !element.terms.has(terms[at - 1] ?? 0);
        break;
      case 'start':
        holds = (breaks[at]! & (EDGES | Break.Opener)) !== 0;
        break;
      case 'end':
        holds = (breaks[at]! & EDGES) !== 0;
    }
    return holds ? this.run(sequence, index + 1, 0, at, mayPause, rest) : NO_MATCH;
  }

  private phrasesFor(choice: Choice, term: number): readonly Sequence[] {
    let index = this.phraseIndexes.get(choice);
    if (!index) this.phraseIndexes.set(choice, (index = indexPhrases(choice.phrases)));
    return index.byFirstTerm.get(term) ?? index.others;
  }
}

interface PhraseIndex {
  readonly byFirstTerm: ReadonlyMap<number, readonly Sequence[]>;
  readonly others: readonly Sequence[];
}

function indexPhrases(phrases: readonly Sequence[]): PhraseIndex {
  const byFirstTerm = new Map<number, Sequence[]>();
  const others: Sequence[] = [];
  for (const phrase of phrases) {
    const first = firstTerms(phrase);
    if (!first) others.push(phrase);
    for (const term of first ?? []) byFirstTerm.set(term, [...(byFirstTerm.get(term) ?? []), phrase]);
  }
  if (others.length > 0) for (const listed of byFirstTerm.values()) listed.push(...others);
  return { byFirstTerm, others };
}
