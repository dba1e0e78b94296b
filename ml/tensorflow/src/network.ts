import * as tf from '@tensorflow/tfjs';
import type { ModelFile } from '@upstander/detection';
import { categoryShares, type CnnMeta, WordVectors } from '@upstander/detection/papers';
import { type Random, seeded } from '@upstander/models';
import { quantised, rowOf, type Vectors } from '../../src/papers/vectors/vectors';
import type { Graph, Weights } from './graph';

export interface Lexicon {
  readonly categories: readonly string[];
  readonly wordCategories: Uint32Array;
}

/** Everything that training changes, as plain arrays that a checkpoint can hold. */
export interface NetworkState {
  readonly vectors: Vectors;
  readonly layers: Readonly<Record<string, Float32Array>>;
  /** Adagrad's sum of squared gradients, one for each word. */
  readonly wear: Float32Array;
}

export interface Lesson {
  readonly words: readonly string[];
  /** One for each head, NaN where unknown. */
  readonly targets: readonly number[];
}

const LAYER_RATE = 0.004;
const VECTOR_RATE = 0.03;
const FIRST_WEAR = 1e-3;
/** Hiding a word now and then keeps the network from leaning on one, and teaches it what an unknown one is. */
const WORD_DROPOUT = 0.03;

export function initialState(graph: Graph, vectors: Vectors): NetworkState {
  const random = seeded(1);
  const layers = Object.entries(graph.shapes(vectors.dimensions)).map(([name, [rows = 0, columns]]) => {
    if (columns === undefined) return [name, initialBias(name, rows)] as const;
    const reach = Math.sqrt(6 / (rows + columns));
    return [name, Float32Array.from({ length: rows * columns }, () => (2 * random() - 1) * reach)] as const;
  });
  const wear = new Float32Array(vectors.words.length).fill(FIRST_WEAR);
  return { vectors, layers: Object.fromEntries(layers), wear };
}

/** The state of a smaller network, with zeros for the inputs that `graph` adds, so that it starts out the same. */
export function grownState(graph: Graph, state: NetworkState): NetworkState {
  const layers = Object.entries(graph.shapes(state.vectors.dimensions)).map(([name, shape]) => {
    const values = new Float32Array(tf.util.sizeFromShape(shape));
    values.set(state.layers[name]!);
    return [name, values] as const;
  });
  return { ...state, layers: Object.fromEntries(layers) };
}

/** An LSTM starts by remembering: the forget gate is the second quarter of its bias. */
function initialBias(name: string, length: number): Float32Array {
  return new Float32Array(length).fill(name === 'gateBias' ? 2 : 0, length / 4, length / 2);
}

/** A network in TensorFlow. The word vectors stay outside it, so that a step touches only the words it saw. */
export class Network {
  private readonly weights: Record<string, tf.Variable>;
  private readonly optimiser = tf.train.adam(LAYER_RATE);
  private readonly untrained: WordVectors;

  constructor(
    private readonly graph: Graph,
    private readonly start: NetworkState,
    private readonly lexicon: Lexicon,
  ) {
    const shapes = Object.entries(graph.shapes(start.vectors.dimensions));
    this.weights = Object.fromEntries(
      shapes.map(([name, shape]) => [name, tf.variable(tf.tensor(start.layers[name]!, shape))]),
    );
    this.untrained = new WordVectors({ kind: '', name: '', ...quantised(start.vectors) });
  }

  margins(words: readonly string[]): number[] {
    return tf.tidy(() => [...this.forward(this.weights, this.embed([words]), [words]).dataSync()]);
  }

  /** One step on lessons of equal length, at a share of the full learning rate. Returns the summed loss. */
  learn(lessons: readonly Lesson[], pace: number, random: Random): number {
    const sentences = lessons.map(({ words }) => words.map((word) => (random() < WORD_DROPOUT ? '' : word)));
    const variables = Object.values(this.weights);
    return tf.tidy(() => {
      const targets = tf.tensor2d(lessons.map((lesson) => lesson.targets.map((target) => target || 0)));
      const known = tf.tensor2d(lessons.map((lesson) => lesson.targets.map((target) => Number(target >= 0))));
      const { value, grads } = tf.valueAndGrads((words) => {
        const margins = this.forward(this.weights, words as tf.Tensor3D, sentences, random);
        return tf.sum(tf.mul(known, tf.sub(tf.softplus(margins), tf.mul(margins, targets))));
      })([this.embed(sentences), ...variables]);
      Object.assign(this.optimiser, { learningRate: LAYER_RATE * pace });
      this.optimiser.applyGradients(variables.map(({ name }, at) => ({ name, tensor: grads[at + 1]! })));
      this.moveVectors(sentences.flat(), grads[0]!.dataSync<'float32'>(), pace);
      return value.dataSync()[0]!;
    });
  }

  state(): NetworkState {
    const layers = Object.entries(this.weights).map(([name, values]) => [name, values.dataSync().slice()]);
    return { ...this.start, layers: Object.fromEntries(layers) as NetworkState['layers'] };
  }

  toFile(kind: string, name: string): ModelFile<CnnMeta> {
    const { vectors, layers } = this.state();
    const { meta, arrays } = quantised(vectors);
    const { categories, wordCategories } = this.lexicon;
    return { kind, name, meta: { ...meta, categories }, arrays: { ...arrays, ...layers, wordCategories } };
  }

  private forward(
    weights: Weights,
    words: tf.Tensor3D,
    sentences: readonly (readonly string[])[],
    random?: Random,
  ): tf.Tensor {
    const { categories, wordCategories } = this.lexicon;
    const shares = sentences.map((sentence) =>
      categoryShares(
        sentence.map((word) => wordCategories[this.untrained.ranks.get(word) ?? -1] ?? 0),
        categories.length,
      ),
    );
    return this.graph.margins(weights, { words, shares, random });
  }

  private embed(sentences: readonly (readonly string[])[]): tf.Tensor3D {
    const { vectors } = this.start;
    const words = sentences.flat();
    const values = new Float32Array(words.length * vectors.dimensions);
    for (const [place, word] of words.entries()) {
      const rank = this.untrained.ranks.get(word);
      values.set(
        rank === undefined ? this.untrained.of(word) : rowOf(vectors, rank),
        place * vectors.dimensions,
      );
    }
    return tf.tensor3d(values, [sentences.length, words.length / sentences.length, vectors.dimensions]);
  }

  private moveVectors(words: readonly string[], slopes: Float32Array, pace: number): void {
    const { vectors, wear } = this.start;
    const { table, dimensions } = vectors;
    for (const [place, word] of words.entries()) {
      const rank = this.untrained.ranks.get(word);
      if (rank === undefined) continue;
      const from = place * dimensions;
      let squares = 0;
      for (let at = 0; at < dimensions; at++) squares += slopes[from + at]! ** 2;
      wear[rank]! += squares / dimensions;
      const step = (VECTOR_RATE * pace) / Math.sqrt(wear[rank]!);
      for (let at = 0; at < dimensions; at++) table[rank * dimensions + at]! -= step * slopes[from + at]!;
    }
  }
}
