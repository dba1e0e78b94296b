import { arrayOf, type ModelFile } from '../model-file/model-file';

/** A dense layer. The kernel has a row for each input, as TensorFlow stores it. */
export interface Layer {
  readonly kernel: Float32Array;
  readonly bias: Float32Array;
}

export function layerOf(file: ModelFile, name: string): Layer {
  return { kernel: arrayOf(file, `${name}Kernel`, 'float32'), bias: arrayOf(file, `${name}Bias`, 'float32') };
}

/** Adds the product of `input` and `kernel` to `output`. */
export function addProduct(output: Float32Array, input: Float32Array, kernel: Float32Array): Float32Array {
  const width = output.length;
  for (let row = 0; row < input.length; row++) {
    const value = input[row]!;
    if (value === 0) continue;
    for (let column = 0, at = row * width; column < width; column++, at++) {
      output[column]! += value * kernel[at]!;
    }
  }
  return output;
}

export function apply({ kernel, bias }: Layer, input: Float32Array): Float32Array {
  return addProduct(bias.slice(), input, kernel);
}

/** The end of both networks: a hidden layer with ReLU, then a margin for each head. */
export class Classifier {
  private readonly hidden: Layer;
  private readonly output: Layer;

  constructor(file: ModelFile) {
    this.hidden = layerOf(file, 'hidden');
    this.output = layerOf(file, 'output');
  }

  margins(encoding: Float32Array): Float32Array {
    return apply(
      this.output,
      apply(this.hidden, encoding).map((value) => Math.max(0, value)),
    );
  }

  /** How fast one head's margin rises with each part of the encoding. */
  gradient(encoding: Float32Array, head: number): Float32Array {
    const heads = this.output.bias.length;
    const slopes = apply(this.hidden, encoding).map((value, unit) =>
      value > 0 ? this.output.kernel[unit * heads + head]! : 0,
    );
    return encoding.map((_, row) =>
      slopes.reduce((sum, slope, unit) => sum + slope * this.hidden.kernel[row * slopes.length + unit]!, 0),
    );
  }
}
