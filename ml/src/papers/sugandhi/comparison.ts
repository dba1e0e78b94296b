import type { Estimate } from '@upstander/contracts';
import { marginOf, sentimentOf, voteOnSeverity } from '@upstander/detection/papers';
import {
  estimate,
  estimateShare,
  f1,
  type Judgement,
  precision,
  recall,
  type Statistic,
  valueOf,
} from '@upstander/models';
import { tokenize } from '@upstander/text';
import type { Corpus, Split } from '../../corpus/corpus';
import { fitNaiveBayes, fitNeighbours, fitSvm, fitTfIdf } from './classifiers';
import { bullyingSamples, fitSeverities, gradeOf, PAPER_SET, stemsOf } from './train-sugandhi';

/** Precision, recall and F1 are means of both classes weighted by size, which is how the paper's can be so high. */
type Scores = Record<'precision' | 'recall' | 'f1' | 'accuracy', number>;

export interface ClassifierComparison {
  readonly classifiers: { name: string; ours: Scores; paper: Scores | null; bullyingF1: Estimate | null }[];
  readonly severityAccuracy: { ours: Estimate | null; paper: number };
}

/** The paper's table 3.1. */
const PUBLISHED: Record<string, Scores> = {
  SVM: { precision: 0.91, recall: 0.91, f1: 0.9, accuracy: 0.9131 },
  'Naive Bayes': { precision: 0.89, recall: 0.88, f1: 0.82, accuracy: 0.8765 },
  'k-nearest neighbours': { precision: 0.89, recall: 0.89, f1: 0.86, accuracy: 0.8887 },
};
const PUBLISHED_SEVERITY_ACCURACY = 0.6188;

function scoresOf(judgements: readonly Judgement[]): Scores {
  const share = judgements.filter(({ positive }) => positive).length / judgements.length;
  const reversed = judgements.map((row) => ({ ...row, positive: !row.positive, flagged: !row.flagged }));
  const weighted = (metric: (rows: readonly Judgement[]) => Statistic): number =>
    share * (valueOf(metric(judgements)) || 0) + (1 - share) * (valueOf(metric(reversed)) || 0);
  return {
    precision: weighted(precision),
    recall: weighted(recall),
    f1: weighted(f1),
    accuracy: weighted(recall),
  };
}

/** Repeats the paper's comparison, fitting each classifier on Formspring `train`. */
export function compareClassifiers(corpus: Corpus, split: Split): ClassifierComparison {
  const [train, judged] = [corpus.rows(PAPER_SET, 'train'), corpus.rows(PAPER_SET, split)];
  const tfIdf = fitTfIdf(train.map(({ text }) => stemsOf(text)));
  const [samples, held] = [bullyingSamples(train, tfIdf), bullyingSamples(judged, tfIdf)];
  const svm = fitSvm(samples, tfIdf.words.length);
  const bayes = fitNaiveBayes(samples, tfIdf.words.length);
  const neighbours = fitNeighbours(samples, tfIdf.words.length);
  const flags: Record<string, (row: number) => boolean> = {
    SVM: (row) => marginOf(svm, held[row]!.vector) > 0,
    'Naive Bayes': (row) => marginOf(bayes, held[row]!.vector) > 0,
    'k-nearest neighbours': (row) => neighbours(held[row]!.vector) > 0,
    'SVM, then AFINN-111': (row) => flags.SVM!(row) || sentimentOf(tokenize(judged[row]!.text)).polarity < 0,
    'Nothing is bullying': () => false,
  };
  const classifiers = Object.entries(flags).map(([name, flag]) => {
    const judgements = held.map(({ positive }, row) => ({ positive, flagged: flag(row), score: 0 }));
    return {
      name,
      ours: scoresOf(judgements),
      paper: PUBLISHED[name] ?? null,
      bullyingF1: estimate(f1(judgements)),
    };
  });
  const severities = fitSeverities(train, tfIdf);
  const rightGrades = judged.flatMap(({ severity }, row) => {
    const grade = voteOnSeverity(severities.map((weights) => marginOf(weights, held[row]!.vector)));
    return severity === undefined ? [] : grade === gradeOf(severity);
  });
  return {
    classifiers,
    severityAccuracy: { ours: estimateShare(rightGrades), paper: PUBLISHED_SEVERITY_ACCURACY },
  };
}
