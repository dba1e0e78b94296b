import { Corpus, evaluateOnCorpus, readBehaviourCases, type Split } from '@upstander/ml';
import { loadClassifier, MODEL_NAMES, scoreOn } from '@upstander/models';
import type { LabelOptions } from '../reading/label-options';
import { readLabelledFile } from '../reading/labelled-file';
import { count } from '../terminal/numbers';
import { printableJson } from '../terminal/printable';
import { withProgress } from '../terminal/with-progress';
import { corpusTables } from './corpus-tables';
import { footprintOf, measureFootprint } from './footprint';
import { scoresTable } from './scores-table';

export interface EvalOptions extends LabelOptions {
  corpus?: string;
  split: Split;
  cases?: string;
  model?: string[];
  json?: boolean;
  footprint?: string;
}

const NOTHING_TO_SCORE = `Give a labelled file, or the research corpus, which does not ship with Upstander:
  upstander eval labelled.csv     (a text column, and a label column of 1 and 0)
  upstander eval --corpus FOLDER  (docs/model-card.md says how to obtain it)`;

async function onFile(file: string, models: readonly string[], options: EvalOptions): Promise<string> {
  const rows = await readLabelledFile(file, options);
  const bullying = rows.filter((row) => row.bullying).length;
  const scored = [];
  for (const model of models) {
    const scores = await withProgress((show) =>
      scoreOn(loadClassifier(model), rows, (done, total) => show(model, done, total)),
    );
    scored.push({ model, scores });
  }
  if (options.json) return printableJson({ messages: rows.length, bullying, models: scored });
  const caveat = bullying % rows.length === 0 ? ' With one label only, some figures cannot be given.' : '';
  return `${count(rows.length, 'message')}, ${count(bullying)} of them bullying.${caveat}\n\n${scoresTable(scored)}`;
}

async function onCorpus(folder: string, models: readonly string[], options: EvalOptions): Promise<string> {
  const corpus = new Corpus(folder);
  const cases = options.cases === undefined ? undefined : await readBehaviourCases(options.cases);
  const footprints = Object.fromEntries(models.map((model) => [model, footprintOf(model)]));
  const report = await withProgress((onProgress) =>
    evaluateOnCorpus(corpus, { split: options.split, models, cases, onProgress }),
  );
  return options.json ? printableJson({ ...report, footprints }) : corpusTables(report, footprints);
}

export async function evaluate(file: string | undefined, options: EvalOptions): Promise<string> {
  if (options.footprint) return JSON.stringify(await measureFootprint(options.footprint));
  if (file !== undefined && (options.corpus ?? options.cases) !== undefined) {
    throw new Error('Give either a labelled file, or --corpus with its --cases, and not both.');
  }
  const chosen = options.model?.flatMap((model) => (model === 'all' ? MODEL_NAMES : model));
  // A mistyped name should fail now, and not after minutes of scoring.
  chosen?.forEach((model) => loadClassifier(model));
  if (file !== undefined) return onFile(file, chosen ?? ['default'], options);
  if (options.corpus !== undefined) return onCorpus(options.corpus, chosen ?? MODEL_NAMES, options);
  throw new Error(NOTHING_TO_SCORE);
}
