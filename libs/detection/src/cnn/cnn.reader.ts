import type { Reader } from '../heads/heads';
import type { Term } from '../heads/terms';
import { arrayOf, type ModelFile } from '../model-file/model-file';
import { addProduct, Classifier, layerOf } from '../neural/layer';
import { EXPLAINED_HEAD, type Network, readPassages } from '../neural/passage';
import { WordVectors, type WordVectorsMeta } from '../neural/word-vectors';
import { cnnTerms } from './cnn.terms';

export interface CnnMeta extends WordVectorsMeta {
  /** Lexicon categories, each a bit in the array `wordCategories`. Empty for the plain CNN. */
  readonly categories: readonly string[];
}

/** Each filter sees a word and both its neighbours. */
export const FILTER_WIDTH = 3;

/** As LIWC gives them, the share of words in each category; its square root keeps one word in fifty visible. */
export function categoryShares(masks: readonly number[], categories: number): number[] {
  return Array.from({ length: categories }, (_, bit) =>
    Math.sqrt(masks.reduce((count, mask) => count + ((mask >>> bit) & 1), 0) / Math.max(1, masks.length)),
  );
}

class Cnn implements Network {
  private readonly vectors: WordVectors;
  private readonly classifier: Classifier;
  private readonly bias: Float32Array;
  private readonly wordCategories: Uint32Array;
  /** What a word adds to every filter, for each place that it can take in the window. */
  private readonly productsOf: (word: string) => Float32Array[];

  constructor(private readonly file: ModelFile<CnnMeta>) {
    const { kernel, bias } = layerOf(file, 'filter');
    this.bias = bias;
    this.vectors = new WordVectors(file);
    this.classifier = new Classifier(file);
    this.wordCategories = arrayOf(file, 'wordCategories', 'uint32');
    this.productsOf = this.vectors.remember((vector) =>
      Array.from({ length: FILTER_WIDTH }, (_, place) =>
        addProduct(
          new Float32Array(bias.length),
          vector,
          kernel.subarray(place * vector.length * bias.length),
        ),
      ),
    );
  }

  margins(passage: readonly Term[]): Float32Array {
    return this.classifier.margins(this.encode(passage).encoding);
  }

  pushes(passage: readonly Term[]): Float32Array {
    const { encoding, peaks, products } = this.encode(passage);
    const gradient = this.classifier.gradient(encoding, EXPLAINED_HEAD);
    const pushes = new Float32Array(passage.length);
    for (const [filter, peak] of peaks.entries()) {
      for (let place = 0; peak >= 0 && place < FILTER_WIDTH; place++) {
        const product = products[peak + place - 1]?.[place];
        if (product) pushes[peak + place - 1]! += gradient[filter]! * product[filter]!;
      }
    }
    return pushes;
  }

  /** Each filter's highest activation and where it was, then the lexicon's features. */
  private encode(passage: readonly Term[]): {
    encoding: Float32Array;
    peaks: Int32Array;
    products: Float32Array[][];
  } {
    const { bias } = this;
    const categories = this.file.meta.categories.length;
    const encoding = new Float32Array(bias.length + categories);
    const peaks = new Int32Array(bias.length).fill(-1);
    const padding = new Float32Array(bias.length);
    const products = passage.map(({ text }) => this.productsOf(text));
    for (let at = 0; at < products.length; at++) {
      const before = products[at - 1]?.[0] ?? padding;
      const here = products[at]![1]!;
      const after = products[at + 1]?.[2] ?? padding;
      for (let filter = 0; filter < bias.length; filter++) {
        const activation = bias[filter]! + before[filter]! + here[filter]! + after[filter]!;
        if (activation <= encoding[filter]!) continue;
        encoding[filter] = activation;
        peaks[filter] = at;
      }
    }
    const masks = passage.map(({ text }) => this.wordCategories[this.vectors.ranks.get(text) ?? -1] ?? 0);
    encoding.set(categoryShares(masks, categories), bias.length);
    return { encoding, peaks, products };
  }
}

/** Huang et al. (2018): one convolution over word vectors, max-pooled. */
export function cnnReader(file: ModelFile): Reader {
  const cnn = new Cnn(file as ModelFile<CnnMeta>);
  return (tokens, text) => readPassages(cnn, cnnTerms(tokens, text));
}
