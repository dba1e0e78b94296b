import { cascade } from '@upstander/detection';
import type { Row } from '../corpus/corpus';
import {
  type Example,
  fitSvm,
  type LinearModel,
  packModels,
  type SparseVector,
  VectorBuilder,
} from './linear-svm';
import { writtenRows } from './written-rows';

export interface Heads {
  readonly all: cascade.SvmWeights;
  /** Each fitted without one fold of the close sets. */
  readonly folds: readonly cascade.SvmWeights[];
}

interface ReadRow {
  readonly row: Row;
  readonly vector: SparseVector;
}

type HeadModels = Record<cascade.Head, LinearModel>;
type GeneralHead = Exclude<cascade.Head, 'bullying' | 'closest' | 'severity' | 'span'>;

/** The sets closest to what our users send, closest first. Scores are calibrated to the first that is present. */
export const CLOSE_SETS = ['formspring', 'askfm', 'impermium', 'convabuse', 'ruddit'];
export const FOLDS = 5;
const BUCKETS = 2 ** 18;
const DRAWS_A_TEMPLATE = 8;

/** Sets whose idea of a label differs from ours count for less. */
const SET_WEIGHTS: Partial<Record<GeneralHead, Record<string, number>>> = {
  toxic: {
    davidson: 0.2,
    hatexplain: 0.2,
    paradetox: 0.3,
    conda: 0.3,
    gametox: 0.3,
    olid: 0.5,
    'toxic-spans': 0.5,
  },
  identityAttack: { waseem: 0.2, davidson: 0.3, hatemoji: 0.5, jigsaw: 0.5, edos: 0.5 },
  abuse: { olid: 0.5, gametox: 0.5, conda: 0.5 },
};
const COSTS: Record<cascade.Head, number> = {
  toxic: 0.05, severeToxic: 0.02, insult: 0.03, threat: 0.05, identityAttack: 0.08, profanity: 0.05, sexual: 0.1,
  abuse: 0.03, bullying: 0.06, closest: 0.15, severity: 0.02, span: 0.02,
}; // prettier-ignore

/** A missing label is unknown, but everyday talk is surely neither profane nor sexual. */
export function labelOf({ labels, set }: Row, head: GeneralHead): number | undefined {
  const everyday = set === 'goemotions' ? 0 : undefined;
  switch (head) {
    case 'abuse':
      return labels.bullying;
    case 'severeToxic':
      return labels.severe_toxic;
    case 'identityAttack':
      return labels.identity_attack;
    case 'sexual':
      return labels.sexual ?? everyday;
    default:
      return labels[head];
  }
}

function vectorsOf(rows: readonly Row[], reader: cascade.Reader): ReadRow[] {
  const features = new cascade.Features();
  const builder = new VectorBuilder(BUCKETS);
  const byWord = new Map<string, SparseVector>();
  const wordBuilder = new VectorBuilder(BUCKETS);
  return rows.map((row) => {
    const reading = reader.read(row.text);
    features.read(reading, 0, cascade.passagesOf(reading)[0]!.to);
    for (const position of features.positions.subarray(0, features.wordCount)) {
      const word = reading.words[position]!;
      if (!byWord.has(word.text)) {
        cascade.wordFeatures(word, wordBuilder.add);
        byWord.set(word.text, wordBuilder.take(1));
      }
      const { buckets, values } = byWord.get(word.text)!;
      for (let at = 0; at < buckets.length; at++) builder.add(buckets[at]!, values[at]);
    }
    for (let at = 0; at < features.hashCount; at++) builder.add(features.hashes[at]!);
    return { row, vector: builder.take(cascade.lengthScale(features.wordCount)) };
  });
}

function examplesOf(
  rows: readonly ReadRow[],
  label: (row: Row) => number | undefined,
  weights: Record<string, number> = {},
): Example[] {
  return rows.flatMap(({ row, vector }) => {
    const value = label(row);
    return value === undefined ? [] : [{ vector, target: 2 * value - 1, weight: weights[row.set] ?? 1 }];
  });
}

function fitGeneralHeads(rows: readonly ReadRow[]): Record<GeneralHead, LinearModel> {
  const fit = (head: GeneralHead): LinearModel =>
    fitSvm(
      examplesOf(rows, (row) => labelOf(row, head), SET_WEIGHTS[head]),
      { buckets: BUCKETS, cost: COSTS[head] },
    );
  return {
    toxic: fit('toxic'),
    severeToxic: fit('severeToxic'),
    insult: fit('insult'),
    threat: fit('threat'),
    identityAttack: fit('identityAttack'),
    profanity: fit('profanity'),
    sexual: fit('sexual'),
    abuse: fit('abuse'),
  };
}

/** The heads of the few sets closest to our users. `bullying` starts from what the large sets taught. */
function fitCloseHeads(
  rows: readonly ReadRow[],
  closest: string,
  { abuse, toxic }: Record<GeneralHead, LinearModel>,
): Pick<HeadModels, 'bullying' | 'closest' | 'severity'> {
  const prior = {
    weights: abuse.weights.map((weight, bucket) => 0.25 * weight + 0.15 * toxic.weights[bucket]!),
    bias: abuse.bias,
  };
  const severityOf = ({ severity, offensiveness }: Row): number | undefined =>
    severity ?? (offensiveness === undefined ? undefined : (offensiveness + 1) / 2);
  return {
    bullying: fitSvm(
      examplesOf(rows, ({ labels }) => labels.bullying),
      { buckets: BUCKETS, cost: COSTS.bullying, prior },
    ),
    closest: fitSvm(
      examplesOf(rows, ({ set, labels }) => (set === closest ? labels.bullying : undefined)),
      { buckets: BUCKETS, cost: COSTS.closest },
    ),
    severity: fitSvm(examplesOf(rows, severityOf), { buckets: BUCKETS, cost: COSTS.severity }),
  };
}

/** One example a distinct word: the share of its uses that raters highlighted. */
function fitSpanHead(rows: readonly Row[], reader: cascade.Reader): LinearModel {
  const uses = new Map<string, { word: cascade.Word; all: number; marked: number }>();
  for (const { text, spans = [] } of rows) {
    const characters = Array.from(text);
    const offsets = spans.map((span) => span.map((point) => characters.slice(0, point).join('').length));
    const { words, starts } = reader.read(text);
    words.forEach((word, at) => {
      const use = uses.get(word.feature) ?? { word, all: 0, marked: 0 };
      uses.set(word.feature, use);
      // A long span is a rater marking a whole sentence, which says little about each word.
      const span = offsets.find(([start, end]) => starts[at]! >= start! && starts[at]! < end!);
      const share = span && span[1]! - span[0]! > 40 ? 0.2 : 1;
      use.all += share;
      if (span) use.marked += share;
    });
  }
  const builder = new VectorBuilder(BUCKETS);
  const examples = [...uses.values()].map(({ word, all, marked }) => {
    cascade.wordFeatures(word, builder.add);
    return { vector: builder.take(1), target: 1.98 * (marked / all) - 0.99, weight: Math.min(all, 100) };
  });
  return fitSvm(examples, { buckets: BUCKETS, cost: COSTS.span });
}

/** The general heads never see the close sets, so only the close heads need fitting again for each fold. */
export function fitHeads(train: readonly Row[], closest: string, reader: cascade.Reader): Heads {
  const written = vectorsOf(writtenRows(DRAWS_A_TEMPLATE), reader);
  const close = vectorsOf(
    train.filter(({ set }) => CLOSE_SETS.includes(set)),
    reader,
  );
  const general = {
    ...fitGeneralHeads([
      ...vectorsOf(
        train.filter(({ set }) => !CLOSE_SETS.includes(set)),
        reader,
      ),
      ...written,
    ]),
    span: fitSpanHead(
      train.filter(({ spans }) => spans),
      reader,
    ),
  };
  const withCloseHeads = (rows: readonly ReadRow[]): cascade.SvmWeights => {
    const models = { ...general, ...fitCloseHeads([...rows, ...written], closest, general) };
    return packModels(cascade.HEADS.map((head) => models[head]));
  };
  return {
    all: withCloseHeads(close),
    folds: Array.from({ length: FOLDS }, (_, fold) =>
      withCloseHeads(close.filter((_, at) => at % FOLDS !== fold)),
    ),
  };
}
