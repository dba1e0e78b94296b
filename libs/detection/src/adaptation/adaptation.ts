import { tokenize } from '@upstander/text';
import { plainSpelling, type Term, termAt } from '../heads/terms';
import { IDENTITY_WORDS, SMALL_WORDS } from '../phrases/neutral-words';

const FORMAT = 1;

/**
 * What a community taught: amounts to add to the log odds of a shipped model's score, by word or pair of words.
 * It names its base and holds none of its weights, so it carries over to a release with new ones.
 */
export interface Adaptation {
  readonly format: typeof FORMAT;
  readonly base: string;
  readonly weights: readonly (readonly [cue: string, weight: number])[];
}

export function adaptationOf(base: string, weights: Iterable<[string, number]>): Adaptation {
  return { format: FORMAT, base, weights: [...weights] };
}

export function parseAdaptation(stored: unknown): Adaptation {
  const { format, base, weights } = (stored ?? {}) as Record<string, unknown>;
  const isWeight = (pair: unknown): boolean =>
    Array.isArray(pair) && typeof pair[0] === 'string' && Number.isFinite(pair[1]);
  if (format === FORMAT && typeof base === 'string' && Array.isArray(weights) && weights.every(isWeight)) {
    return stored as Adaptation;
  }
  throw new Error(
    `The adapted model is damaged, or newer than format ${FORMAT}, which this Upstander reads.`,
  );
}

const IDENTITIES = new Set(IDENTITY_WORDS.flatMap((word) => [word, `${word}s`]));
const LONGEST_WORD = 40;

/**
 * The words and neighbouring pairs that may carry a weight. Mentions, links and numbers never do.
 * Stored adaptations are keyed by these strings, so a change to them needs a new format.
 */
export function cuesOf(text: string): Term[] {
  const cues: Term[] = [];
  let last: Term | undefined;
  for (const token of tokenize(text)) {
    const spelling = plainSpelling(token.text);
    const isUsable = (token.kind === 'word' || token.kind === 'emoji') && spelling.length <= LONGEST_WORD;
    const word = isUsable && !IDENTITIES.has(spelling) ? termAt(token, spelling) : undefined;
    if (word && !SMALL_WORDS.has(word.text)) cues.push(word);
    if (word && last && !(SMALL_WORDS.has(word.text) && SMALL_WORDS.has(last.text))) {
      cues.push({ text: `${last.text} ${word.text}`, start: last.start, end: word.end });
    }
    last = word;
  }
  return cues;
}

const SUREST = 0.995;

/** Bounded, so that a few examples can outweigh a base model that is sure and wrong. */
export function logOdds(score: number): number {
  const bounded = Math.min(SUREST, Math.max(1 - SUREST, score));
  return Math.log(bounded / (1 - bounded));
}
