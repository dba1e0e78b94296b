import { type Reader, sigmoid } from '../heads/heads';
import type { Term } from '../heads/terms';
import { arrayOf, type ModelFile } from '../model-file/model-file';
import { addProduct, apply, Classifier, layerOf } from '../neural/layer';
import { EXPLAINED_HEAD, type Network, readPassages } from '../neural/passage';
import { WordVectors, type WordVectorsMeta } from '../neural/word-vectors';
import { lstmTerms } from './lstm.terms';

/** Input, forget, candidate and output, in Keras's order. */
export const GATES = 4;

/** Several times faster than `Math.tanh`, and as exact as a 32-bit weight. */
function tanh(value: number): number {
  return 2 * sigmoid(2 * value) - 1;
}

class Lstm implements Network {
  private readonly classifier: Classifier;
  private readonly recurrentKernel: Float32Array;
  private readonly units: number;
  private readonly gateInputsOf: (word: string) => Float32Array;

  constructor(file: ModelFile, vectors: WordVectors) {
    const input = layerOf(file, 'gate');
    this.classifier = new Classifier(file);
    this.recurrentKernel = arrayOf(file, 'recurrentKernel', 'float32');
    this.units = input.bias.length / GATES;
    this.gateInputsOf = vectors.remember((vector) => apply(input, vector));
  }

  margins(passage: readonly Term[]): Float32Array {
    return this.classifier.margins(this.encode(passage));
  }

  /** How far the probability rose as each term was read. */
  pushes(passage: readonly Term[]): number[] {
    const soFar = [0];
    this.encode(passage, (state) => soFar.push(sigmoid(this.classifier.margins(state)[EXPLAINED_HEAD]!)));
    return passage.map((_, place) => soFar[place + 1]! - soFar[place]!);
  }

  private encode(passage: readonly Term[], afterEach?: (state: Float32Array) => void): Float32Array {
    const { units } = this;
    const state = new Float32Array(units);
    const cell = new Float32Array(units);
    const gates = new Float32Array(units * GATES);
    for (const { text } of passage) {
      gates.set(this.gateInputsOf(text));
      addProduct(gates, state, this.recurrentKernel);
      for (let unit = 0; unit < units; unit++) {
        const kept = sigmoid(gates[units + unit]!) * cell[unit]!;
        cell[unit] = kept + sigmoid(gates[unit]!) * tanh(gates[2 * units + unit]!);
        state[unit] = sigmoid(gates[3 * units + unit]!) * tanh(cell[unit]!);
      }
      afterEach?.(state);
    }
    return state;
  }
}

/** Menini et al. (2019): the last state of an LSTM, through one hidden layer. */
export function lstmReader(file: ModelFile): Reader {
  const vectors = new WordVectors(file as ModelFile<WordVectorsMeta>);
  const lstm = new Lstm(file, vectors);
  return (tokens) => readPassages(lstm, lstmTerms(tokens, vectors.ranks));
}
