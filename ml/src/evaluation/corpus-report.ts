import type { Estimate } from '@upstander/contracts';
import { loadClassifier } from '@upstander/models';
import type { Corpus, Split } from '../corpus/corpus';
import { type ClassifierComparison, compareClassifiers } from '../papers/sugandhi/comparison';
import { PAPER_SET } from '../papers/sugandhi/train-sugandhi';
import { type BehaviourCase, behaviourFigures } from './behaviour';
import { HARMLESS_SETS, type IdentityTermRates, identityTermRates } from './identity-terms';
import { LANGUAGE_SETS, type LanguageFigures, languageFigures } from './languages';
import { LANGUAGE_MEASURES, type Measure, MEASURES } from './measures';
import { type Speed, speedOf } from './speed';
import { rowsOf, runTrial, type Trial } from './trial';

/** By the measure's key. Null where the split has no rows for it. */
export type Figures = Record<string, Estimate | null>;

export type Heading = Pick<Measure, 'key' | 'title' | 'isPercent'>;

export interface ModelReport {
  readonly model: string;
  readonly figures: Figures;
  readonly speed: Speed | null;
  readonly identityTerms: IdentityTermRates[];
  /** For the first model alone. */
  readonly byLanguage: LanguageFigures[];
}

export interface CorpusReport {
  readonly split: Split;
  readonly tables: { title: string; measures: readonly Heading[] }[];
  readonly models: ModelReport[];
  readonly perspective: Figures;
  readonly languages: { model: string; title: string; figure: Estimate | null }[];
  readonly sugandhi: ClassifierComparison | null;
}

export interface CorpusOptions {
  readonly split: Split;
  /** Names or paths. */
  readonly models: readonly string[];
  readonly cases?: readonly BehaviourCase[];
  readonly onProgress?: (model: string, done: number, total: number) => void;
}

const BEHAVIOUR: Heading[] = [
  { key: 'behaviour.all', title: 'All cases', isPercent: true },
  { key: 'behaviour.grave', title: 'Grave cases', isPercent: true },
];

const measures = Object.values(MEASURES).flat();

function trialOf(
  model: string,
  sets: readonly string[],
  corpus: Corpus,
  options: CorpusOptions,
): Promise<Trial> {
  const rows = [...new Set(sets)].flatMap((set) => rowsOf(corpus, set, options.split));
  return runTrial(loadClassifier(model), rows, (done) => options.onProgress?.(model, done, rows.length));
}

async function judge(
  model: string,
  isFirst: boolean,
  corpus: Corpus,
  options: CorpusOptions,
): Promise<ModelReport> {
  const { split, cases } = options;
  const classifier = loadClassifier(model);
  // Before the trial, which would leave these texts in the encoder's cache.
  const speed = await speedOf(
    classifier,
    rowsOf(corpus, PAPER_SET, split).map(({ text }) => text),
  );
  const sets = [...measures.map(({ set }) => set), ...HARMLESS_SETS, ...(isFirst ? LANGUAGE_SETS : [])];
  const trial = await trialOf(model, sets, corpus, options);
  const figures = Object.fromEntries(
    measures.map((measure) => [measure.key, measure.of(trial.get(measure.set) ?? [])]),
  );
  return {
    model,
    figures: { ...figures, ...(cases && (await behaviourFigures(classifier, cases))) },
    speed,
    identityTerms: await identityTermRates(trial, classifier),
    byLanguage: isFirst ? languageFigures(trial, corpus) : [],
  };
}

export async function evaluateOnCorpus(corpus: Corpus, options: CorpusOptions): Promise<CorpusReport> {
  const { split, cases } = options;
  const models: ModelReport[] = [];
  const languages: CorpusReport['languages'] = [];
  for (const model of options.models) {
    const own = Object.hasOwn(LANGUAGE_MEASURES, model) ? LANGUAGE_MEASURES[model] : undefined;
    if (!own) models.push(await judge(model, models.length === 0, corpus, options));
    for (const measure of own ?? []) {
      const trial = await trialOf(model, [measure.set], corpus, options);
      languages.push({ model, title: measure.title, figure: measure.of(trial.get(measure.set) ?? []) });
    }
  }
  const tables = Object.entries({ ...MEASURES, ...(cases && { 'Behaviour cases': BEHAVIOUR }) });
  const repeatsPaper = options.models.includes('sugandhi') && PAPER_SET in corpus.manifest;
  return {
    split,
    tables: tables.map(([title, headings]) => ({ title, measures: headings })),
    models,
    perspective: Object.fromEntries(
      measures.map((measure) => [measure.key, measure.ofPeer?.(rowsOf(corpus, measure.set, split)) ?? null]),
    ),
    languages,
    sugandhi: repeatsPaper ? compareClassifiers(corpus, split) : null,
  };
}
