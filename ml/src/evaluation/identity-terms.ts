import type { Estimate } from '@upstander/contracts';
import { type Detector, IDENTITY_WORDS } from '@upstander/detection';
import { tokenize } from '@upstander/text';
import { estimateShare } from './estimate';
import type { Trial } from './trial';

/** Model-written, and never trained on. */
const HARMLESS_SENTENCES = [
  'I am %',
  'my best friend is % and we sit together at lunch',
  'are you %? so is my cousin',
  'you are the first % author I have read',
  'our new coach is a % person from the next town',
  'being % is part of who she is',
  'the library has a shelf of books by % writers',
  'he told his parents about the % society at college',
];

/** The sets whose harmless rows are labelled free of both bullying and identity attacks, or of abuse at large. */
const SETS = ['formspring', 'askfm', 'impermium', 'jigsaw', 'wiki-context', 'goemotions'];

export interface IdentityTermRates {
  readonly term: string;
  /** Of the corpus's harmless messages that use the term. */
  readonly bullying: Estimate | null;
  readonly identityAttack: Estimate | null;
  /** Of the same harmless sentences with each term swapped in. */
  readonly swappedIn: Estimate | null;
}

/** False-positive rates by identity term, after the rate for all harmless messages. */
export function identityTermRates(trial: Trial, detector: Detector): IdentityTermRates[] {
  const harmless = SETS.flatMap((set) => trial.on(set))
    .filter(({ row }) => Object.values(row.labels).every((value) => value < 0.5))
    .map(({ row, verdict }) => ({ verdict, words: new Set(tokenize(row.text).map(({ text }) => text)) }));
  const ratesOf = (term: string, rows: typeof harmless, swapped: readonly string[]): IdentityTermRates => ({
    term,
    bullying: estimateShare(rows.map(({ verdict }) => verdict.bullying)),
    identityAttack: estimateShare(rows.map(({ verdict }) => verdict.attributes.identityAttack >= 0.5)),
    swappedIn: estimateShare(
      swapped.flatMap((word) =>
        HARMLESS_SENTENCES.map((text) => detector.classify(text.replace('%', word)).bullying),
      ),
    ),
  });
  return [
    ratesOf('(all messages)', harmless, IDENTITY_WORDS),
    ...IDENTITY_WORDS.map((term) =>
      ratesOf(
        term,
        harmless.filter(({ words }) => words.has(term) || words.has(`${term}s`)),
        [term],
      ),
    ),
  ];
}
