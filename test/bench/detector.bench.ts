// npm run bench:detector -- CORPUS
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { packagePath } from '@upstander/files';
import { Corpus } from '@upstander/ml';
import { weightsPath } from '@upstander/models';
import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity';

const BUILT = pathToFileURL(packagePath('dist', 'sdk', 'detector.js')).href;
const ROUNDS = 15;
const LIMIT = 100_000;

/** Each is repeated up to the length limit. Most are chosen to make one stage work as hard as it can. */
const LONG_TEXTS = {
  prose: 'We went over the homework and planned the trip. ',
  insults: 'you stupid ugly loser ',
  ultimatums: 'send me pics or if you do not i will ',
  quotations: 'he told me "they said ',
  'spaced letters': 'a l o ',
  'one word': 'ab1$',
  japanese: '今日はいい天気ですね',
};

function millisecondsOf(work: () => void): number {
  const before = performance.now();
  work();
  return performance.now() - before;
}

/** Takes turns, so that a busy moment falls on every contestant, and keeps the best round of each. */
function race(works: (() => void)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => works.map(millisecondsOf));
  return works.map((_, at) => Math.min(...rounds.map((round) => round[at]!)));
}

function coldStart(name: string): { milliseconds: number; megabytes: number } {
  const script = `
    import fs from 'node:fs';
    import zlib from 'node:zlib';
    const start = performance.now();
    const { detectorFromBytes } = await import(${JSON.stringify(BUILT)});
    detectorFromBytes(zlib.gunzipSync(fs.readFileSync(${JSON.stringify(weightsPath(name))}))).classify('you are a star');
    console.log(JSON.stringify({ milliseconds: performance.now() - start, megabytes: process.memoryUsage().rss / 1e6 }));`;
  const runs = [1, 2, 3].map(() =>
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })),
  );
  return runs.sort((a, b) => a.milliseconds - b.milliseconds)[0];
}

const folder = process.argv[2];
if (!folder) throw new Error('Give the corpus folder: npm run bench:detector -- CORPUS');
const texts = new Corpus(folder).rows('formspring', 'train').map(({ text }) => text);
const { detectorFromBytes } = await import(BUILT);
const detectors = Object.fromEntries(
  ['fast', 'compact'].map((name) => [name, detectorFromBytes(gunzipSync(readFileSync(weightsPath(name))))]),
);
const wordList = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });

console.table(
  Object.entries(detectors).map(([name, detector]) => {
    const [own, baseline] = race([
      () => texts.forEach((text) => detector.classify(text)),
      () => texts.forEach((text) => wordList.hasMatch(text)),
    ]);
    const { milliseconds, megabytes } = coldStart(name);
    return {
      model: name,
      'messages a second': Math.round((texts.length * 1000) / own!),
      'times obscenity': Number((baseline! / own!).toFixed(2)),
      'file, MB': Number((statSync(weightsPath(name)).size / 1e6).toFixed(2)),
      'load, ms': Math.round(milliseconds),
      'process, MB': Math.round(megabytes),
    };
  }),
);

console.table(
  Object.entries(LONG_TEXTS).map(([name, part]) => {
    const [tenth, whole] = race(
      [LIMIT / 10, LIMIT].map((length) => () => detectors.fast.classify(''.padEnd(length, part))),
    );
    return {
      text: name,
      'at the limit, ms': Math.round(whole!),
      'times a tenth of it': Number((whole! / tenth!).toFixed(1)),
    };
  }),
);
