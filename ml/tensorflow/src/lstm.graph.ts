import * as tf from '@tensorflow/tfjs';
import { GATES } from '@upstander/detection/papers';
import { classifierShapes, classify, dense, denseShapes, dropoutMask, type Graph, product } from './graph';

const UNITS = 48;
const HIDDEN_UNITS = 100;
const RECURRENT_DROPOUT = 0.2;

export const lstmGraph: Graph = {
  shapes: (dimensions) => ({
    ...denseShapes('gate', dimensions, GATES * UNITS),
    recurrentKernel: [UNITS, GATES * UNITS],
    ...classifierShapes(UNITS, HIDDEN_UNITS),
  }),
  margins(weights, { words, random }) {
    const [examples, length] = words.shape;
    const inOrder = tf.reshape(tf.transpose(words, [1, 0, 2]), [length * examples, -1]);
    let state = tf.zeros([examples, UNITS]);
    let cell = state;
    // One mask for all the steps of an example (Gal and Ghahramani 2016).
    const mask = dropoutMask(state.shape, RECURRENT_DROPOUT, random);
    const fromWords = dense(weights, 'gate', inOrder);
    // TensorFlow has no gradient for a split into one part.
    for (const fromWord of length === 1 ? [fromWords] : tf.split(fromWords, length)) {
      const gates = tf.add(fromWord, product(tf.mul(state, mask), weights.recurrentKernel!));
      const [input, forget, candidate, output] = tf.split(gates, GATES, 1);
      cell = tf.add(tf.mul(tf.sigmoid(forget!), cell), tf.mul(tf.sigmoid(input!), tanh(candidate!)));
      state = tf.mul(tf.sigmoid(output!), tanh(cell));
    }
    return classify(weights, state);
  },
};

/** The WebAssembly back end has a vectorised sigmoid, and a tanh many times slower. */
const tanh = tf.customGrad((...inputs) => {
  const [input, save] = inputs as [tf.Tensor, tf.GradSaveFunc];
  const value = tf.sub(tf.mul(tf.sigmoid(tf.add(input, input)), 2), 1);
  save([value]);
  return { value, gradFunc: (slope, [saved]) => tf.sub(slope, tf.mul(slope, tf.square(saved!))) };
});
