import { cascade, type ModelFile } from '@upstander/detection';
import type { Corpus, Row } from '../corpus/corpus';
import { fitBlends, type Signalled } from './blends';
import { CLOSE_SETS, fitHeads, FOLDS, type Heads } from './heads';
import { chooseThresholds, type HeldOut } from './thresholds';
import { trainIntents } from './train-intents';
import { learnVocabulary } from './vocabulary';

export interface Rows {
  readonly train: readonly Row[];
  readonly dev: readonly Row[];
}

export interface CascadeOptions {
  readonly openOnly: boolean;
  readonly languages: Readonly<Record<string, ModelFile>>;
  readonly report: (step: string) => void;
}

/** Rows with weights that were fitted without them: `dev`, and each fold of the close sets. */
export function heldOutOf({ train, dev }: Rows, { all, folds }: Heads): HeldOut[] {
  const close = train.filter(({ set }) => CLOSE_SETS.includes(set));
  return [
    { svm: all, rows: dev },
    ...folds.map((svm, fold) => ({ svm, rows: close.filter((_, at) => at % FOLDS === fold) })),
  ];
}

export function signalled({ svm: weights, rows }: HeldOut, reader: cascade.Reader): Signalled[] {
  const svm = new cascade.Svm(weights);
  return rows.map((row) => {
    const reading = reader.read(row.text);
    const { to } = cascade.passagesOf(reading)[0]!;
    const evidence = cascade.gatherEvidence(reading);
    const findings = evidence.findings.filter(({ from }) => from < to);
    return { row, signals: cascade.signalsOf(svm, reading, { ...evidence, findings }, 0, to) };
  });
}

/** Heads are fitted on `train`. Blends and thresholds see only rows that the heads did not. */
export function trainCascade(
  corpus: Corpus,
  { openOnly, languages, report }: CascadeOptions,
): cascade.CascadeModel {
  const sets = corpus.sets({ openOnly }).filter((set) => corpus.manifest[set]!.rows.train);
  const closest = CLOSE_SETS.find((set) => sets.includes(set));
  if (!closest) throw new Error(`Training needs at least one of these sets: ${CLOSE_SETS.join(', ')}.`);
  const train = sets.flatMap((set) => corpus.rows(set, 'train'));
  const dev = sets.flatMap((set) => corpus.rows(set, 'dev'));

  report(`Fitting the heads on ${train.length} rows`);
  const vocabulary = learnVocabulary(train.map(({ text }) => text));
  const reader = new cascade.Reader(vocabulary);
  const heads = fitHeads(train, closest, reader);

  report('Fitting the intents');
  const intents = trainIntents(train, dev, reader);

  report('Calibrating');
  const heldOut = heldOutOf({ train, dev }, heads);
  const blends = fitBlends(
    heldOut.flatMap((part) => signalled(part, reader)),
    closest,
  );
  const model = { name: 'fast', vocabulary, svm: heads.all, intents, blends, sets, languages };
  return { ...model, thresholds: chooseThresholds(model, heldOut, closest) };
}

/** For phones: the same model without the weights of a single step, which are most of the download. */
export function compactOf(model: cascade.CascadeModel): cascade.CascadeModel {
  const table = model.svm.table.map((weight) => (Math.abs(weight) > 1 ? weight : 0));
  return { ...model, name: 'compact', svm: { ...model.svm, table } };
}
