import { existsSync } from 'node:fs';
import type { AdaptedModel, Comparison } from '@upstander/contracts';
import { adaptedClassifier } from '@upstander/detection';
import {
  adapt,
  compare,
  isShipped,
  type LabelledText,
  lessonsOf,
  loadClassifier,
  loadDetector,
  MODEL_NAMES,
  type Progress,
  writeAdaptedModel,
} from '@upstander/models';
import type { DatabaseOptions } from '../admin/with-services';
import { scoresTable } from '../eval/scores-table';
import type { LabelOptions } from '../reading/label-options';
import { readLabelledFile } from '../reading/labelled-file';
import { count } from '../terminal/numbers';
import { printable, printableJson } from '../terminal/printable';
import { withProgress } from '../terminal/with-progress';

export interface TrainOptions extends LabelOptions, DatabaseOptions {
  decisions?: boolean;
  out?: string;
  base?: string;
  json?: boolean;
}

type Trained = Pick<AdaptedModel, 'name' | 'base' | 'hurtful' | 'harmless' | 'comparison'>;

/** Loaded only when the database is needed, so that training to a file starts at once. */
const stored = (): Promise<typeof import('./stored-training')> => import('./stored-training');

/** A slip such as `--out labelled.csv` must not cost someone their labels. */
function refuseToOverwrite(path: string): void {
  try {
    if (existsSync(path)) loadDetector(path);
  } catch (cause) {
    throw new Error(`${path} exists and is not a model file. Give --out another name.`, { cause });
  }
}

async function trainToFile(
  rows: readonly LabelledText[],
  path: string,
  base: string,
  onProgress: Progress,
): Promise<Trained> {
  refuseToOverwrite(path);
  const old = loadClassifier(base);
  const adaptation = await adapt(old, rows, onProgress);
  const comparison = await compare(old, adaptedClassifier(path, old, adaptation), rows, onProgress);
  writeAdaptedModel(path, adaptation);
  return { name: path, base, ...lessonsOf(adaptation), comparison };
}

function adviceOn({ old, new: next }: Comparison): string {
  if (!old.f1 || !next.f1) return 'There are too few messages to tell the models apart.';
  if (next.f1.value <= old.f1.value) return 'The new model is no better on these messages.';
  if (next.f1.low > old.f1.value) return 'The new model is clearly better on these messages.';
  return 'The new model is ahead, but by so little that it may be chance.';
}

function describe({ name, hurtful, harmless, comparison }: Trained, nextStep: string): string {
  const { messages, bullying, oldModel, old } = comparison;
  return [
    `Compared on ${count(messages, 'message')} kept out of training, ${count(bullying)} of them bullying:`,
    '',
    scoresTable([
      { model: `${oldModel} (old)`, scores: old },
      { model: `${name} (new)`, scores: comparison.new },
    ]),
    '',
    printable(`Learnt as hurtful: ${hurtful.join(', ') || 'nothing'}`),
    printable(`Learnt as harmless: ${harmless.join(', ') || 'nothing'}`),
    '',
    adviceOn(comparison),
    printable(nextStep),
  ].join('\n');
}

export async function train(file: string | undefined, options: TrainOptions): Promise<string> {
  const { out, base } = options;
  if ((file === undefined) !== Boolean(options.decisions)) {
    throw new Error("Give either a labelled file, or --decisions to learn from moderators' decisions.");
  }
  if (base !== undefined && !isShipped(base))
    throw new Error(`--base must be one of: ${MODEL_NAMES.join(', ')}.`);
  const rows = file === undefined ? undefined : await readLabelledFile(file, options);
  const trained = await withProgress(async (show) => {
    const onProgress: Progress = (done, total) => show('Classifying', done, total);
    if (out === undefined) return (await stored()).trainAndStore(rows, options, onProgress);
    return trainToFile(
      rows ?? (await (await stored()).readDecisions(options)),
      out,
      base ?? 'default',
      onProgress,
    );
  });
  if (options.json) return printableJson(trained);
  return describe(
    trained,
    out === undefined
      ? `It is stored but not in use. To use it: upstander models promote ${trained.name}`
      : `To use it: upstander classify FILE --model ${out}`,
  );
}
