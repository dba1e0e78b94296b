import type { Verdict } from '@upstander/contracts';
import type { Classifier, ClassifyOptions } from '@upstander/detection';
import type { Corpus, Row, Split } from '../corpus/corpus';

export interface Scored {
  readonly row: Row;
  readonly verdict: Verdict;
}

/** One model's verdicts on one split, by set. A set that the corpus lacks is empty. */
export type Trial = ReadonlyMap<string, readonly Scored[]>;

export async function runTrial(
  classifier: Classifier,
  rows: readonly Row[],
  onProgress?: ClassifyOptions['onProgress'],
): Promise<Trial> {
  const texts = rows.map(({ text }) => text);
  const verdicts = await classifier.classify(texts, { background: true, onProgress });
  const trial = new Map<string, Scored[]>(rows.map(({ set }) => [set, []]));
  rows.forEach((row, at) => trial.get(row.set)!.push({ row, verdict: verdicts[at]! }));
  return trial;
}

export function rowsOf(corpus: Corpus, set: string, split: Split): Row[] {
  return set in corpus.manifest ? corpus.rows(set, split) : [];
}
