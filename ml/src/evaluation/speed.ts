import type * as Obscenity from 'obscenity';
import type { Detector } from '@upstander/detection';

export interface Speed {
  readonly messagesPerSecond: number;
  /** Over the rate of the `obscenity` word list in the same run. Null where that is not installed. */
  readonly timesWordList: number | null;
}

type Check = (text: string) => unknown;

const ROUNDS = 8;
/** A development dependency, so it is named in a way that the bundler leaves alone. */
const WORD_LIST = 'obscenity';

async function wordList(): Promise<Check | undefined> {
  const library = (await import(/* @vite-ignore */ WORD_LIST).catch(() => undefined)) as
    typeof Obscenity | undefined;
  if (!library) return undefined;
  const { RegExpMatcher, englishDataset, englishRecommendedTransformers } = library;
  const matcher = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });
  return (text) => matcher.hasMatch(text);
}

/** By processor time, which other work on the machine disturbs less than the clock. */
function rateOf(check: Check, texts: readonly string[]): number {
  const rates = Array.from({ length: ROUNDS }, () => {
    const before = process.cpuUsage();
    for (const text of texts) check(text);
    const { user, system } = process.cpuUsage(before);
    return (texts.length * 1e6) / Math.max(1, user + system);
  });
  return Math.max(...rates);
}

export async function speedOf(detector: Detector, texts: readonly string[]): Promise<Speed | null> {
  if (texts.length === 0) return null;
  const messagesPerSecond = rateOf((text) => detector.classify(text), texts);
  const baseline = await wordList();
  return { messagesPerSecond, timesWordList: baseline ? messagesPerSecond / rateOf(baseline, texts) : null };
}
