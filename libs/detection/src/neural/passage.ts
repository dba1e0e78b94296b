import { HEADS, raise, type Reading } from '../heads/heads';
import { passagesOf, strongest, type Term } from '../heads/terms';

/** The most terms that a network reads at once, in training and in serving. */
export const PASSAGE_LENGTH = 80;

/** The head whose margin the spans explain. */
export const EXPLAINED_HEAD = HEADS.indexOf('toxic');

export interface Network {
  margins(passage: readonly Term[]): Float32Array;
  /** How much each term raised the explained head. */
  pushes(passage: readonly Term[]): ArrayLike<number>;
}

export function readPassages(network: Network, terms: readonly Term[]): Reading {
  const margins = new Float32Array(HEADS.length).fill(-Infinity);
  let worst: readonly Term[] = [];
  for (const passage of passagesOf(terms, PASSAGE_LENGTH)) {
    const found = network.margins(passage);
    if (found[0]! > margins[0]!) worst = passage;
    raise(margins, found);
  }
  return { margins, evidence: () => ({ spans: strongest(worst, network.pushes(worst)) }) };
}
