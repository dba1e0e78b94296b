import type { Estimate } from '@upstander/contracts';
import type { Corpus, Split } from '../corpus/corpus';
import { type ClassifierComparison, compareClassifiers } from '../papers/sugandhi/comparison';
import { PAPER_SET } from '../papers/sugandhi/train-sugandhi';
import { loadDetector } from '../weights';
import { type BehaviourCase, behaviourFigures } from './behaviour';
import { type IdentityTermRates, identityTermRates } from './identity-terms';
import { LANGUAGE_MEASURES, type Measure, MEASURES, type Target } from './measures';
import { type Speed, speedOf } from './speed';
import { rowsOf, Trial } from './trial';

/** By the measure's key. Null where the split has no rows for it. */
export type Figures = Record<string, Estimate | null>;

export type Heading = Pick<Measure, 'key' | 'title' | 'isPercent'> & { target?: Target };

export interface ModelReport {
  readonly model: string;
  readonly figures: Figures;
  readonly speed: Speed | null;
  readonly identityTerms: IdentityTermRates[];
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
  readonly onModel?: (model: string) => void;
}

const BEHAVIOUR: Heading[] = [
  { key: 'behaviour.all', title: 'All cases', target: { atLeast: 0.95 }, isPercent: true },
  { key: 'behaviour.grave', title: 'Grave cases', target: { atLeast: 1 }, isPercent: true },
];

const measures = Object.values(MEASURES).flat();

async function judge(model: string, corpus: Corpus, { split, cases }: CorpusOptions): Promise<ModelReport> {
  const detector = loadDetector(model);
  const trial = new Trial(detector, corpus, split);
  const figures = Object.fromEntries(
    measures.map((measure) => [measure.key, measure.of(trial.on(measure.set))]),
  );
  const texts = rowsOf(corpus, PAPER_SET, split).map(({ text }) => text);
  return {
    model,
    figures: { ...figures, ...(cases && behaviourFigures(detector, cases)) },
    speed: await speedOf(detector, texts),
    identityTerms: identityTermRates(trial, detector),
  };
}

export async function evaluateOnCorpus(corpus: Corpus, options: CorpusOptions): Promise<CorpusReport> {
  const { split, cases } = options;
  const models = [];
  for (const model of options.models.filter((name) => !Object.hasOwn(LANGUAGE_MEASURES, name))) {
    options.onModel?.(model);
    models.push(await judge(model, corpus, options));
  }
  const languages = Object.entries(LANGUAGE_MEASURES)
    .filter(([model]) => options.models.includes(model))
    .flatMap(([model, own]) => {
      const trial = new Trial(loadDetector(model), corpus, split);
      return own.map((measure) => ({
        model,
        title: measure.title,
        figure: measure.of(trial.on(measure.set)),
      }));
    });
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
