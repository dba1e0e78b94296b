import type { Estimate } from '@upstander/contracts';
import { auc, estimate, estimateShare } from '@upstander/models';
import type { Corpus, Row } from '../corpus/corpus';
import type { Scored, Trial } from './trial';

/** Sets of real text in one language each. The first stands for English. */
export const LANGUAGE_SETS = [
  'askfm', 'offendes', 'germeval18', 'told-br', 'whatsapp-it', 'poleval', 'offenseval-tr', 'vk-toxic', 'l-hsab',
  'trac-hi', 'beep-ko', 'cold', 'japanese-toxic',
]; // prettier-ignore

const SHORT_WORDS = 8;

export interface LanguageFigures {
  readonly language: string;
  readonly set: string;
  /** Of the score where the set labels bullying, and otherwise of `toxic`. */
  readonly auc: Estimate | null;
  readonly harmlessFlagged: Estimate | null;
  /** Graded medium or high, which opens a case. */
  readonly harmlessGrave: Estimate | null;
  readonly shortReadAsEnglish: Estimate | null;
}

/** Links and mentions are the same in every language. */
export function isShortChat(text: string): boolean {
  const words = text
    .split(/\s+/)
    .filter((word) => /\p{L}/u.test(word) && !/^(?:@|https?:|url$|rt$)/i.test(word));
  return words.length > 0 && words.length <= SHORT_WORDS;
}

const isHarmless = ({ labels }: Row): boolean => Object.values(labels).every((value) => value < 0.5);

function aucOf(scored: readonly Scored[]): Estimate | null {
  const count = (label: 'bullying' | 'toxic'): number =>
    scored.filter(({ row }) => label in row.labels).length;
  const label = count('bullying') > 0.9 * count('toxic') ? 'bullying' : 'toxic';
  const judgements = scored
    .filter(({ row }) => label in row.labels)
    .map(({ row, verdict }) => ({
      positive: row.labels[label]! >= 0.5,
      flagged: verdict.bullying,
      score: label === 'bullying' ? verdict.score : verdict.attributes.toxic,
    }));
  return estimate(auc(judgements));
}

export function languageFigures(trial: Trial, corpus: Corpus): LanguageFigures[] {
  return LANGUAGE_SETS.flatMap((set) => {
    const scored = trial.get(set);
    if (!scored) return [];
    const harmless = scored.filter(({ row }) => isHarmless(row)).map(({ verdict }) => verdict);
    const short = scored.filter(({ row }) => isShortChat(row.text));
    return {
      language: corpus.manifest[set]!.language,
      set,
      auc: aucOf(scored),
      harmlessFlagged: estimateShare(harmless.map(({ bullying }) => bullying)),
      harmlessGrave: estimateShare(
        harmless.map(({ severity }) => severity === 'medium' || severity === 'high'),
      ),
      shortReadAsEnglish: estimateShare(short.map(({ verdict }) => verdict.language === 'en')),
    };
  });
}
