import { HEADS } from '@upstander/detection/papers';
import { type Corpus, LABEL_OF_SCORE, type Row, type Split } from '../corpus/corpus';

export interface Example {
  readonly set: string;
  readonly text: string;
  /** One for each head, NaN where the set does not say. */
  readonly targets: readonly number[];
}

/** The sets that were labelled for bullying itself. In the others that label is derived. */
export const BULLYING_SETS = ['formspring', 'askfm', 'impermium'];

/** The part of the corpus that a model may learn from. */
export class Examples {
  readonly sets: readonly string[];

  constructor(
    readonly corpus: Corpus,
    { openOnly = false } = {},
  ) {
    this.sets = corpus.sets({ openOnly }).filter((set) => corpus.manifest[set]?.rows.train);
  }

  of(split: Exclude<Split, 'test'>, sets = this.sets): Example[] {
    return sets.flatMap((set) => this.corpus.rows(set, split).map(exampleOf));
  }
}

function exampleOf({ set, text, labels }: Row): Example {
  return { set, text, targets: HEADS.map((head) => labels[LABEL_OF_SCORE[head]] ?? NaN) };
}

export function isLabelled({ targets }: Example): boolean {
  return targets.some((target) => !Number.isNaN(target));
}

/** The words used at least `least` times, commonest first. */
export function commonest(sentences: Iterable<readonly string[]>, least: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (const sentence of sentences)
    for (const word of sentence) counts.set(word, (counts.get(word) ?? 0) + 1);
  return new Map([...counts].filter(([, count]) => count >= least).sort(([, a], [, b]) => b - a));
}
