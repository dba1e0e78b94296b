import { cascade, type ModelFile } from '@upstander/detection';
import type { Corpus, Row } from '../corpus/corpus';
import { type BlendExample, fitBlend } from './fit-blend';
import {
  fitCloseHeads,
  fitGeneralHeads,
  fitSpanHead,
  labelOf,
  packHeads,
  type ReadRow,
  vectorOf,
} from './heads';
import { VectorBuilder } from './linear-svm';
import { bestThreshold } from './threshold';
import { learnVocabulary } from './vocabulary';
import { writtenRows } from './written/written-rows';

export interface CascadeOptions {
  readonly name: string;
  /** A power of two. The table has one byte a bucket a head. */
  readonly buckets: number;
  readonly openOnly: boolean;
  readonly languages: Readonly<Record<string, ModelFile>>;
  readonly report: (step: string) => void;
}

/** The sets closest to what our users send, closest first. Scores are calibrated to the first that is present. */
const CLOSE_SETS = ['formspring', 'askfm', 'impermium', 'convabuse', 'ruddit'];
const FOLDS = 5;

export interface Signalled {
  readonly row: Row;
  readonly signals: readonly number[];
}

function signalled(rows: readonly Row[], reader: cascade.Reader, weights: cascade.SvmWeights): Signalled[] {
  const svm = new cascade.Svm(weights);
  return rows.map((row) => {
    const reading = reader.read(row.text);
    const [from, to] = cascade.passagesOf(reading)[0]!;
    return { row, signals: cascade.signalsOf(svm, reading, cascade.gatherEvidence(reading), from, to) };
  });
}

function examplesOf(
  rows: readonly Signalled[],
  label: (row: Row) => number | undefined,
  first: string,
  weightOf: (set: string) => number = () => 1,
): BlendExample[] {
  return rows
    .flatMap(({ row, signals }) => {
      const target = label(row);
      return target === undefined ? [] : [{ signals, target, set: row.set, weight: weightOf(row.set) }];
    })
    .sort((a, b) => Number(b.set === first) - Number(a.set === first));
}

export function fitBlends(heldOut: readonly Signalled[], closest: string): cascade.CascadeModel['blends'] {
  const attribute = (
    head: Exclude<cascade.Output, 'bullying' | 'severity'>,
    first = 'jigsaw',
  ): cascade.Blend =>
    fitBlend(
      examplesOf(
        heldOut,
        (row) => labelOf(row, head),
        first,
        (set) => (set === first ? 1 : 0.3),
      ),
      { loss: 'logistic', hiddenUnits: 0, decay: 0.001 },
    );
  const closeness = (set: string): number => (CLOSE_SETS.includes(set) ? 1 : 0.1);
  return {
    bullying: fitBlend(
      examplesOf(heldOut, ({ labels }) => labels.bullying, closest, closeness),
      { loss: 'logistic', hiddenUnits: 8, decay: 0.001 },
    ),
    severity: fitBlend(
      examplesOf(heldOut, ({ severity }) => severity, closest),
      { loss: 'squared', hiddenUnits: 0, decay: 0.5 },
    ),
    toxic: attribute('toxic'),
    severeToxic: attribute('severeToxic'),
    insult: attribute('insult'),
    threat: attribute('threat'),
    profanity: attribute('profanity'),
    identityAttack: attribute('identityAttack', 'measuring-hate'),
    sexual: attribute('sexual', 'convabuse'),
  };
}

/** Heads are fitted on `train`. The blends see only margins of rows that the heads did not: held-out folds, and `dev`. */
export function trainCascade(
  corpus: Corpus,
  { name, buckets, openOnly, languages, report }: CascadeOptions,
): cascade.CascadeModel {
  const sets = corpus.sets({ openOnly }).filter((set) => corpus.manifest[set]!.rows.train);
  const closest = CLOSE_SETS.find((set) => sets.includes(set));
  if (!closest) throw new Error(`Training needs at least one of these sets: ${CLOSE_SETS.join(', ')}.`);
  const train = sets.flatMap((set) => corpus.rows(set, 'train'));
  const dev = sets.flatMap((set) => corpus.rows(set, 'dev'));

  report(`reading ${train.length} rows`);
  const vocabulary = learnVocabulary(train.map(({ text }) => text));
  const reader = new cascade.Reader(vocabulary);
  const builder = new VectorBuilder(buckets);
  const read = (row: Row): ReadRow => ({ row, vector: vectorOf(reader.read(row.text), builder) });
  const written = writtenRows().map(read);
  const close = train.filter(({ set }) => CLOSE_SETS.includes(set)).map(read);

  report('fitting the heads');
  const general = {
    ...fitGeneralHeads(
      [...train.filter(({ set }) => !CLOSE_SETS.includes(set)).map(read), ...written],
      buckets,
    ),
    span: fitSpanHead(
      train.filter(({ spans }) => spans),
      reader,
      buckets,
    ),
  };
  const headsFrom = (rows: readonly ReadRow[]): cascade.SvmWeights =>
    packHeads({ ...general, ...fitCloseHeads([...rows, ...written], general.abuse) });
  const svm = headsFrom(close);

  report('fitting the blends');
  const heldOut = signalled(dev, reader, svm);
  for (let fold = 0; fold < FOLDS; fold++) {
    const rows = close.filter((_, at) => at % FOLDS === fold).map(({ row }) => row);
    heldOut.push(...signalled(rows, reader, headsFrom(close.filter((_, at) => at % FOLDS !== fold))));
  }
  const blends = fitBlends(heldOut, closest);
  const bullying = bestThreshold(
    heldOut
      .filter(({ row }) => row.set === closest)
      .map(({ row, signals }) => ({
        score: cascade.sigmoid(cascade.blend(blends.bullying, signals)),
        isPositive: row.labels.bullying! >= 0.5,
      })),
  );
  return {
    name,
    vocabulary,
    svm,
    blends,
    thresholds: { bullying, medium: 0.48, span: -0.3 },
    sets,
    languages,
  };
}
