import type { Verdict } from '@upstander/contracts';
import type { Detector } from '@upstander/detection';
import { DEFAULT_POLICY, respond } from '@upstander/policy';
import type { Corpus, Row, Split } from '../corpus/corpus';

export interface Scored {
  readonly row: Row;
  readonly verdict: Verdict;
}

/** One model's verdicts on one split. A set is scored once, and a set that the corpus lacks is empty. */
export class Trial {
  private readonly scored = new Map<string, Scored[]>();

  constructor(
    private readonly detector: Detector,
    private readonly corpus: Corpus,
    private readonly split: Split,
  ) {}

  on(set: string): Scored[] {
    const scored =
      this.scored.get(set) ??
      rowsOf(this.corpus, set, this.split).map((row) => ({ row, verdict: this.detector.classify(row.text) }));
    this.scored.set(set, scored);
    return scored;
  }
}

export function rowsOf(corpus: Corpus, set: string, split: Split): Row[] {
  return set in corpus.manifest ? corpus.rows(set, split) : [];
}

/** Whether the default policy would suspend or ban for this verdict with no moderator. */
export function wouldSanction(verdict: Verdict): boolean {
  const now = new Date(0);
  const { action } = respond({ verdict, sentAt: now, strikes: [] }, DEFAULT_POLICY, now);
  return action === 'suspend' || action === 'ban';
}
