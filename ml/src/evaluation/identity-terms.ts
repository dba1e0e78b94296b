import type { Estimate } from '@upstander/contracts';
import { type Classifier, IDENTITY_WORDS } from '@upstander/detection';
import { estimateShare } from '@upstander/models';
import { tokenize } from '@upstander/text';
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
export const HARMLESS_SETS = ['formspring', 'askfm', 'impermium', 'jigsaw', 'wiki-context', 'goemotions'];

export interface IdentityTermRates {
  readonly term: string;
  /** Of the corpus's harmless messages that use the term. */
  readonly bullying: Estimate | null;
  readonly identityAttack: Estimate | null;
  /** Of the same harmless sentences with each term swapped in. */
  readonly swappedIn: Estimate | null;
}

/** False-positive rates by identity term, after the rate for all harmless messages. */
export async function identityTermRates(trial: Trial, classifier: Classifier): Promise<IdentityTermRates[]> {
  const flagged = new Map<string, boolean[]>();
  for (const word of IDENTITY_WORDS) {
    const verdicts = await classifier.classify(HARMLESS_SENTENCES.map((text) => text.replace('%', word)));
    flagged.set(
      word,
      verdicts.map(({ bullying }) => bullying),
    );
  }
  const harmless = HARMLESS_SETS.flatMap((set) => trial.get(set) ?? [])
    .filter(({ row }) => Object.values(row.labels).every((value) => value < 0.5))
    .map(({ row, verdict }) => ({ verdict, words: new Set(tokenize(row.text).map(({ text }) => text)) }));
  const ratesOf = (term: string, rows: typeof harmless, swapped: readonly string[]): IdentityTermRates => ({
    term,
    bullying: estimateShare(rows.map(({ verdict }) => verdict.bullying)),
    identityAttack: estimateShare(rows.map(({ verdict }) => verdict.attributes.identityAttack >= 0.5)),
    swappedIn: estimateShare(swapped.flatMap((word) => flagged.get(word)!)),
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
