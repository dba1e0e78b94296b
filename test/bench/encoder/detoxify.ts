import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { packagePath } from '@upstander/files';
import type { Corpus } from '@upstander/ml';
import { auc, estimate, loadClassifier } from '@upstander/models';
import { Random } from '../../../ml/src/training/random';
import { TRAINER } from '../../support/programs';

const ROUNDS = 3;
const TEXTS_A_ROUND = { own: 1_000, detoxify: 160 };
/** Every toxic row is kept. Leaving out harmless ones at random does not bias an AUC. */
const HARMLESS_ROWS = 700;

function startDetoxify() {
  if (!TRAINER) throw new Error('Detoxify needs the Python of ml/encoder/install.');
  const child = spawn(TRAINER, [packagePath('ml', 'encoder', 'detoxify.py')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async score(texts: string[]): Promise<{ scores: number[]; seconds: number }> {
      child.stdin.write(`${JSON.stringify(texts.map((text) => text.toWellFormed()))}\n`);
      return JSON.parse((await lines.next()).value);
    },
    stop: () => child.stdin.end(),
  };
}

/** Both have every core, take turns, and keep their best round. No text comes twice, so the cache gives nothing. */
export async function compareRate(corpus: Corpus) {
  const texts = new Random().shuffle([
    ...new Set(corpus.rows('formspring', 'train').map(({ text }) => text)),
  ]);
  const [detoxify, own] = [startDetoxify(), loadClassifier()];
  await Promise.all([detoxify.score(['hello']), own.classify(texts.splice(0, 500))]);
  const best = { own: 0, detoxify: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const batch = texts.splice(0, TEXTS_A_ROUND.own);
    const start = performance.now();
    await own.classify(batch, { background: true });
    best.own = Math.max(best.own, (batch.length * 1000) / (performance.now() - start));
    // A sample with the same spread of lengths, sorted as a large file would be.
    const step = Math.round(batch.length / TEXTS_A_ROUND.detoxify);
    const sample = batch.toSorted((a, b) => a.length - b.length).filter((_, at) => at % step === step >> 1);
    best.detoxify = Math.max(best.detoxify, sample.length / (await detoxify.score(sample)).seconds);
  }
  detoxify.stop();
  return {
    'default, messages a second': Math.round(best.own),
    'Detoxify, messages a second': Number(best.detoxify.toFixed(1)),
    ratio: Number((best.own / best.detoxify).toFixed(1)),
  };
}

export async function compareAccuracy(corpus: Corpus) {
  const all = new Random().shuffle(corpus.rows('wiki-context', 'test'));
  const isToxic = ({ labels }) => labels.toxic >= 0.5;
  const rows = [...all.filter(isToxic), ...all.filter((row) => !isToxic(row)).slice(0, HARMLESS_ROWS)];
  const texts = rows.map(({ text }) => text);
  const aucOf = (scores) =>
    estimate(auc(rows.map((row, at) => ({ positive: isToxic(row), flagged: false, score: scores[at] }))));
  const detoxify = startDetoxify();
  const { scores } = await detoxify.score(texts);
  detoxify.stop();
  return {
    'wiki-context AUC, default': aucOf(
      (await loadClassifier().classify(texts)).map(({ attributes }) => attributes.toxic),
    ),
    Detoxify: aucOf(scores),
    Perspective: aucOf(rows.map(({ peer }) => peer)),
  };
}
