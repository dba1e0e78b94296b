import type { ModelFile } from '@upstander/detection';
import {
  HEADS,
  phrasesOf,
  type PmiMeta,
  pmiReader,
  RELEVANCE_SCALE,
  stemOf,
} from '@upstander/detection/papers';
import { tokenize } from '@upstander/text';
import { calibrated } from '../calibrate';
import type { Examples } from '../examples';
import { fitLogistic } from '../logistic';

/** Three categories of three words, as in the paper, whose own are Japanese. */
const SEEDS = {
  obscene: ['bitch', 'fuck', 'dick'],
  violent: ['kill', 'die', 'punch'],
  abusive: ['idiot', 'loser', 'moron'],
};

const LONGEST_MESSAGE = 300;
const LEAST_SHARED_HITS = 3;
/** Imagined hits at the chance rate, without which the rarest phrases would always be the most relevant. */
const PRIOR_HITS = 100;
const LEAST_RELEVANCE = 0.5;
const MOST_PHRASES = 40_000;

function keysOf(text: string): Set<string> {
  return new Set(phrasesOf(tokenize(text)).map(({ key }) => key));
}

/**
 * The paper's equation 4, with the messages that hold a phrase in place of a search engine's hits. It adds the
 * corpus's size, as PMI does, so that 0 means chance. No label is read.
 */
export function relevancesIn(texts: readonly string[], seeds: PmiMeta['seeds']): Map<string, number[]> {
  const categories = Object.values(seeds).map((words) => words.map(stemOf));
  const seedHits = categories.map(() => 0);
  const sharedHits = new Map<string, number[]>();
  for (const text of texts) {
    const stems = new Set(tokenize(text).map((token) => stemOf(token.text)));
    for (const [column, category] of categories.entries()) {
      if (!category.some((seed) => stems.has(seed))) continue;
      seedHits[column]!++;
      for (const key of keysOf(text)) {
        const shared = sharedHits.get(key) ?? categories.map(() => 0);
        shared[column]!++;
        sharedHits.set(key, shared);
      }
    }
  }
  const candidates = [...sharedHits].filter(([, shared]) => Math.max(...shared) >= LEAST_SHARED_HITS);
  const hits = new Map(candidates.map(([key]) => [key, PRIOR_HITS]));
  for (const text of texts)
    for (const key of keysOf(text)) if (hits.has(key)) hits.set(key, hits.get(key)! + 1);
  return new Map(
    candidates.map(([key, shared]) => [
      key,
      shared.map((count, column) => {
        const chance = Math.max(1, seedHits[column]!) / texts.length;
        return Math.log2((count + PRIOR_HITS * chance) / hits.get(key)! / chance);
      }),
    ]),
  );
}

export function trainPmi(examples: Examples): ModelFile {
  const texts = examples.of('train').flatMap(({ text }) => (text.length <= LONGEST_MESSAGE ? text : []));
  const kept = [...relevancesIn(texts, SEEDS)]
    .filter(([, relevances]) => Math.max(...relevances) >= LEAST_RELEVANCE)
    .sort(([, a], [, b]) => Math.max(...b) - Math.max(...a))
    .slice(0, MOST_PHRASES)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const bytes = Uint8ClampedArray.from(
    kept.flatMap(([, relevances]) => relevances),
    (relevance) => relevance * RELEVANCE_SCALE,
  );
  const withWeights = (attributeWeights: number[][]): ModelFile<PmiMeta> => ({
    kind: 'pmi',
    name: 'pmi',
    meta: { seeds: SEEDS, phrases: kept.map(([key]) => key), attributeWeights },
    arrays: { relevances: new Uint8Array(bytes) },
  });

  const columns = Object.keys(SEEDS);
  const readMaxima = pmiReader(
    withWeights(columns.map((only) => columns.map((name) => Number(name === only)))),
  );
  const dev = examples.of('dev').map(({ text, targets }) => ({
    targets,
    maxima: Array.from(readMaxima(tokenize(text), text).margins).slice(1),
  }));
  const file = withWeights(
    [...HEADS.keys()].slice(1).map((head) => {
      const rows = dev.filter(({ targets }) => !Number.isNaN(targets[head]));
      const weights = fitLogistic(
        rows.map(({ maxima }) => maxima),
        rows.map(({ targets }) => targets[head]!),
      );
      return weights.slice(0, -1);
    }),
  );
  return calibrated(file, pmiReader(file), examples);
}
