import { arrayOf, type ModelFile } from '../model-file/model-file';

export interface WordVectorsMeta {
  /** Commonest first. */
  readonly words: readonly string[];
  readonly dimensions: number;
  /** Rows after the words', shared by character n-grams. With none, an unknown word is all zeros. */
  readonly buckets: number;
}

const SHORTEST_GRAM = 3;
const LONGEST_GRAM = 5;
const MOST_LETTERS = 30;

/** The bucket of each character n-gram of `<word>`, by FNV-1a as in fastText. */
export function subwordsOf(word: string, buckets: number): number[] {
  const marked = `<${word.slice(0, MOST_LETTERS)}>`;
  const found = [];
  for (let start = 0; buckets > 0 && start < marked.length; start++) {
    let hash = 0x811c9dc5;
    for (let end = start; end < Math.min(marked.length, start + LONGEST_GRAM); end++) {
      hash = Math.imul(hash ^ marked.charCodeAt(end), 0x01000193);
      if (end - start + 1 >= SHORTEST_GRAM) found.push((hash >>> 0) % buckets);
    }
  }
  return found;
}

/** Stored as a byte a dimension and a scale a row. */
export class WordVectors {
  readonly ranks: ReadonlyMap<string, number>;
  private readonly table: Int8Array;
  private readonly scales: Float32Array;

  constructor(private readonly file: ModelFile<WordVectorsMeta>) {
    this.ranks = new Map(file.meta.words.map((word, rank) => [word, rank]));
    this.table = arrayOf(file, 'vectors', 'int8');
    this.scales = arrayOf(file, 'vectorScales', 'float32');
  }

  of(word: string): Float32Array {
    const { words, dimensions, buckets } = this.file.meta;
    const rank = this.ranks.get(word);
    const rows =
      rank === undefined ? subwordsOf(word, buckets).map((bucket) => words.length + bucket) : [rank];
    const vector = new Float32Array(dimensions);
    for (const row of rows) {
      const scale = this.scales[row]! / rows.length;
      for (let at = 0; at < dimensions; at++) vector[at]! += this.table[row * dimensions + at]! * scale;
    }
    return vector;
  }

  /** A network's first product depends on the word alone, so it is done once a word and not once a use. */
  remember<Product>(project: (vector: Float32Array) => Product): (word: string) => Product {
    const products = new Map<number, Product>();
    return (word) => {
      const rank = this.ranks.get(word);
      if (rank === undefined) return project(this.of(word));
      const product = products.get(rank) ?? project(this.of(word));
      products.set(rank, product);
      return product;
    };
  }
}
