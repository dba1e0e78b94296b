import { cascade, type ModelFile } from '@upstander/detection';
import { tokenize } from '@upstander/text';
import type { Corpus, Row } from '../corpus/corpus';
import { fitBlend } from './fit-blend';
import { type Example, fitSvm, marginOf, packModels, VectorBuilder } from './linear-svm';
import { bestThreshold } from './best-threshold';

const OPTIONS = { buckets: 2 ** 15, cost: 0.5 };
const FOLDS = 5;

function exampleOf({ text, labels }: Row, builder: VectorBuilder): Example {
  const tokens = tokenize(text);
  tokens.forEach((_, at) => cascade.tokenFeatures(tokens, at, builder.add));
  const label = labels.bullying ?? labels.toxic ?? 0;
  return { vector: builder.take(cascade.lengthScale(tokens.length)), target: 2 * label - 1, weight: 1 };
}

/** These sets' `dev` splits are too small to calibrate on alone, so held-out folds of `train` join them. */
export function trainLanguage(corpus: Corpus, name: string, language: string): ModelFile {
  const builder = new VectorBuilder(OPTIONS.buckets);
  const examplesOf = (split: 'train' | 'dev'): Example[] =>
    corpus
      .sets({ language })
      .flatMap((set) => corpus.rows(set, split))
      .map((row) => exampleOf(row, builder));
  const train = examplesOf('train');
  if (train.length === 0) throw new Error(`The corpus has no training rows in the language "${language}".`);
  const model = fitSvm(train, OPTIONS);
  const folds = Array.from({ length: FOLDS }, (_, fold) =>
    fitSvm(
      train.filter((_, at) => at % FOLDS !== fold),
      OPTIONS,
    ),
  );
  const heldOut = [
    ...train.map(({ vector, target }, at) => ({ margin: marginOf(folds[at % FOLDS]!, vector), target })),
    ...examplesOf('dev').map(({ vector, target }) => ({ margin: marginOf(model, vector), target })),
  ];
  const calibration = fitBlend(
    heldOut.map(({ margin, target }) => ({
      signals: [margin],
      target: (target + 1) / 2,
      weight: 1,
      set: language,
    })),
    { loss: 'logistic', hiddenUnits: 0, decay: 0.001 },
  );
  const slope = calibration.weights[0]!;
  const logitOf = (margin: number): number => calibration.bias + slope * margin;
  const threshold = bestThreshold(
    heldOut.map(({ margin, target }) => ({
      score: cascade.sigmoid(logitOf(margin)),
      isPositive: target >= 0,
    })),
  );
  const { table: rows, scales } = packModels([model]);
  const table = rows.filter((_, at) => at % cascade.rowBytes(1) === 0);
  const scale = scales[0]! * slope;
  const meta: cascade.LanguageMeta = {
    language,
    scale,
    bias: logitOf(model.bias),
    threshold,
  };
  return { kind: cascade.LANGUAGE_KIND, name, meta, arrays: { table } };
}
