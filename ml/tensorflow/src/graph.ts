import * as tf from '@tensorflow/tfjs';
import { HEADS } from '@upstander/detection/papers';
import type { Random } from '@upstander/models';

/** By the names that the model file gives them. */
export type Weights = Record<string, tf.Tensor>;

export interface Inputs {
  /** Examples × words × dimensions. The examples of a batch are equally long, so nothing is padded. */
  readonly words: tf.Tensor3D;
  /** Examples × lexicon categories. */
  readonly shares: readonly number[][];
  /** Given only in training, where it draws the dropout. */
  readonly random?: Random;
}

/** A network above its word vectors. */
export interface Graph {
  shapes(dimensions: number): Record<string, number[]>;
  margins(weights: Weights, inputs: Inputs): tf.Tensor;
}

/** The WebAssembly back end has a fast product only for matrices that need no transposing. */
export const product = tf.customGrad((...inputs) => {
  const [left, right, save] = inputs as [tf.Tensor, tf.Tensor, tf.GradSaveFunc];
  save([left, right]);
  return {
    value: tf.matMul(left, right),
    gradFunc: (slope, [a, b]) => [tf.matMul(slope, tf.transpose(b!)), tf.matMul(tf.transpose(a!), slope)],
  };
});

export function dense(weights: Weights, name: string, input: tf.Tensor): tf.Tensor {
  return tf.add(product(input, weights[`${name}Kernel`]!), weights[`${name}Bias`]!);
}

export function denseShapes(name: string, inputs: number, outputs: number): Record<string, number[]> {
  return { [`${name}Kernel`]: [inputs, outputs], [`${name}Bias`]: [outputs] };
}

export function classifierShapes(inputs: number, hidden: number): Record<string, number[]> {
  return { ...denseShapes('hidden', inputs, hidden), ...denseShapes('output', hidden, HEADS.length) };
}

export function classify(weights: Weights, encoding: tf.Tensor): tf.Tensor {
  return dense(weights, 'output', tf.relu(dense(weights, 'hidden', encoding)));
}

export function dropoutMask(shape: number[], rate: number, random: Random | undefined): tf.Tensor {
  const length = tf.util.sizeFromShape(shape);
  return tf.tensor(
    Float32Array.from({ length }, () => (random ? Number(random() >= rate) / (1 - rate) : 1)),
    shape,
  );
}
