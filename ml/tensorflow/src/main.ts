import { parseArgs } from 'node:util';
import { weightsPath, writeModelFile } from '@upstander/models';
import { Corpus } from '../../src/corpus/corpus';
import { calibrated } from '../../src/papers/calibrate';
import { commonest, Examples, isLabelled } from '../../src/papers/examples';
import { PROBES } from '../../src/papers/probes';
import { learnVectors } from '../../src/papers/vectors/skip-gram';
import { readVecFile } from '../../src/papers/vectors/vec-file';
import type { Vectors } from '../../src/papers/vectors/vectors';
import { startTensorFlow } from './backend';
import { Checkpoints } from './checkpoint';
import { runEpoch } from './epoch';
import { grownState, initialState, Network, type NetworkState } from './network';
import { type Recipe, RECIPES } from './recipes';

const USAGE = `Usage: npm run train:neural -- ${Object.keys(RECIPES).join('|')} --corpus DIR
  --epochs N      how many epochs in all (default 4, or 1 for cnn-lexicon)
  --vectors FILE  start from a fastText .vec file, gzipped or not (lstm only)
  --open-only     learn only from the sets that state a licence
  --out FILE      where to write the model (default: over the shipped one)
  --one-stage     stop after the word vectors, or after an epoch
  --resume        go on from the last finished stage`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: 'string' },
    epochs: { type: 'string' },
    vectors: { type: 'string' },
    'open-only': { type: 'boolean' },
    out: { type: 'string' },
    'one-stage': { type: 'boolean' },
    resume: { type: 'boolean' },
  },
});

const checkpoints = new Checkpoints(options['open-only']);

function report(line: string): void {
  console.log(`${process.uptime().toFixed(0).padStart(4)} s  ${line}`);
}

async function firstVectors(recipe: Recipe, examples: Examples): Promise<Vectors> {
  const sentences = examples.of('train').map(({ text }) => recipe.wordsOf(text, new Map()));
  if (!options.vectors) return learnVectors(sentences, recipe.shape);
  return readVecFile(options.vectors, [...commonest(sentences, 1).keys()], recipe.shape);
}

async function firstState(recipe: Recipe, examples: Examples): Promise<NetworkState> {
  if (!recipe.continues) return initialState(recipe.graph, await firstVectors(recipe, examples));
  const earlier = checkpoints.read(recipe.continues);
  if (earlier) return grownState(recipe.graph, earlier.state);
  console.error(`Train ${recipe.continues} first: this model continues from it.`);
  process.exit(1);
}

async function train(name: string, recipe: Recipe, examples: Examples, epochs: number): Promise<void> {
  report(`Training ${name} on the ${await startTensorFlow()} back end`);
  const resumed = options.resume ? checkpoints.read(name) : undefined;
  let { epochsDone, state } =
    resumed ?? checkpoints.save(name, { epochsDone: 0, state: await firstState(recipe, examples) });
  report('The words have vectors');
  if (options['one-stage'] && !resumed) return;

  const { words } = state.vectors;
  const ranks = new Map(words.map((word, rank) => [word, rank]));
  const lexicon = recipe.lexiconOf(words);
  const lessons = new Map(
    examples.sets.map((set) => [
      set,
      examples
        .of('train', [set])
        .filter(isLabelled)
        .map(({ text, targets }) => ({ words: recipe.wordsOf(text, ranks), targets })),
    ]),
  );
  while (epochsDone < epochs) {
    const network = new Network(recipe.graph, state, lexicon);
    const loss = runEpoch(network, lessons, epochsDone, epochs);
    ({ epochsDone, state } = checkpoints.save(name, { epochsDone: epochsDone + 1, state: network.state() }));
    report(`Epoch ${epochsDone} of ${epochs}: loss ${loss.toFixed(4)}`);
    if (options['one-stage'] && epochsDone < epochs) return;
  }

  const network = new Network(recipe.graph, state, lexicon);
  const file = network.toFile(recipe.kind, name);
  const trainedMargins = PROBES.map((text) => network.margins(recipe.wordsOf(text, ranks)));
  const path = options.out ?? weightsPath(name);
  writeModelFile(
    path,
    calibrated({ ...file, meta: { ...file.meta, trainedMargins } }, recipe.reader(file), examples),
  );
  report(`Wrote ${path}`);
}

const [name = ''] = positionals;
const recipe = RECIPES[name];
const epochs = Number(options.epochs ?? recipe?.epochs);
if (
  !recipe ||
  !options.corpus ||
  !Number.isInteger(epochs) ||
  epochs < 1 ||
  (options.vectors && name !== 'lstm')
) {
  console.error(USAGE);
  process.exit(1);
}
await train(
  name,
  recipe,
  new Examples(new Corpus(options.corpus), { openOnly: options['open-only'] }),
  epochs,
);
