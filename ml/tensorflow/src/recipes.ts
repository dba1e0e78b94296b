import type { ModelFile } from '@upstander/detection';
import { cnnReader, cnnTerms, lstmReader, lstmTerms, type Reader } from '@upstander/detection/papers';
import { tokenize } from '@upstander/text';
import type { VectorShape } from '../../src/papers/vectors/skip-gram';
import { cnnGraph } from './cnn.graph';
import type { Graph } from './graph';
import { categoriesOf, CATEGORY_NAMES } from './lexicon';
import { lstmGraph } from './lstm.graph';
import type { Lexicon } from './network';

export interface Recipe {
  readonly kind: string;
  readonly graph: Graph;
  readonly shape: VectorShape;
  readonly epochs: number;
  /** A model whose training this one continues. */
  readonly continues?: string;
  readonly reader: (file: ModelFile) => Reader;
  wordsOf(text: string, ranks: ReadonlyMap<string, number>): string[];
  lexiconOf(words: readonly string[]): Lexicon;
}

const CNN: Recipe = {
  kind: 'cnn',
  graph: cnnGraph(0),
  shape: { mostWords: 16_000, dimensions: 48, buckets: 0 },
  epochs: 4,
  reader: cnnReader,
  wordsOf: (text) => cnnTerms(tokenize(text), text).map((term) => term.text),
  lexiconOf: () => ({ categories: [], wordCategories: new Uint32Array() }),
};

export const RECIPES: Record<string, Recipe> = {
  cnn: CNN,
  'cnn-lexicon': {
    ...CNN,
    graph: cnnGraph(CATEGORY_NAMES.length),
    epochs: 1,
    continues: 'cnn',
    lexiconOf: (words) => ({ categories: CATEGORY_NAMES, wordCategories: categoriesOf(words) }),
  },
  lstm: {
    ...CNN,
    kind: 'lstm',
    graph: lstmGraph,
    shape: { mostWords: 20_000, dimensions: 48, buckets: 20_000 },
    reader: lstmReader,
    wordsOf: (text, ranks) => lstmTerms(tokenize(text), ranks).map((term) => term.text),
  },
};
