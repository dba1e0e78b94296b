import type * as Obscenity from 'obscenity';
import type { Classifier } from '@upstander/detection';

export interface Speed {
  readonly messagesPerSecond: number;
  /** Over the rate of the `obscenity` word list in the same run. Null where that is not installed. */
  readonly timesWordList: number | null;
}

type Check = (texts: readonly string[]) => unknown;

const ROUNDS = 4;
/** A development dependency, so it is named in a way that the bundler leaves alone. */
const WORD_LIST = 'obscenity';

async function wordList(): Promise<Check | undefined> {
  const library = (await import(/* @vite-ignore */ WORD_LIST).catch(() => undefined)) as
    typeof Obscenity | undefined;
  if (!library) return undefined;
  const { RegExpMatcher, englishDataset, englishRecommendedTransformers } = library;
  const matcher = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
  return (texts) => texts.map((text) => matcher.hasMatch(text));
}

/** The best of several rounds. Each has texts of its own, since a repeat could be answered from a cache. */
async function rateOf(check: Check, texts: readonly string[]): Promise<number> {
  const rates = [];
  for (let round = 0; round < ROUNDS; round++) {
    const own = texts.filter((_, at) => at % ROUNDS === round);
    const start = performance.now();
    await check(own);
    rates.push((own.length * 1000) / (performance.now() - start));
  }
  return Math.max(...rates);
}

export async function speedOf(classifier: Classifier, texts: readonly string[]): Promise<Speed | null> {
  if (texts.length === 0) return null;
  const messagesPerSecond = await rateOf((own) => classifier.classify(own, { background: true }), texts);
  const baseline = await wordList();
  return {
    messagesPerSecond,
    timesWordList: baseline ? messagesPerSecond / (await rateOf(baseline, texts)) : null,
  };
}
