import * as tf from '@tensorflow/tfjs';
import { FILTER_WIDTH } from '@upstander/detection/papers';
import { classifierShapes, classify, denseShapes, dropoutMask, type Graph, product } from './graph';

const FILTERS = 128;
const HIDDEN_UNITS = 64;
const DROPOUT = 0.2;

/** The maximum over words. TensorFlow's own gradient of it compares every activation, which is slow. */
const pool = tf.customGrad((...inputs) => {
  const activations = inputs[0] as tf.Tensor3D;
  const [examples, length, filters] = activations.shape;
  const values = activations.dataSync();
  const peaks = new Int32Array(examples * filters).map((_, at) => {
    let peak = Math.floor(at / filters) * length * filters + (at % filters);
    for (let word = 1, next = peak + filters; word < length; word++, next += filters) {
      if (values[next]! > values[peak]!) peak = next;
    }
    return peak;
  });
  return {
    value: tf.tensor2d(
      Float32Array.from(peaks, (peak) => values[peak]!),
      [examples, filters],
    ),
    gradFunc: (slope) => {
      const slopes = new Float32Array(values.length);
      slope.dataSync().forEach((value, at) => (slopes[peaks[at]!] = value));
      return tf.tensor3d(slopes, [examples, length, filters]);
    },
  };
});

/** The convolution is a matrix product, as the WebAssembly back end has no gradient for its own. */
export function cnnGraph(categories: number): Graph {
  return {
    shapes: (dimensions) => ({
      ...denseShapes('filter', FILTER_WIDTH * dimensions, FILTERS),
      ...classifierShapes(FILTERS + categories, HIDDEN_UNITS),
    }),
    margins(weights, { words, shares, random }) {
      const [examples, length] = words.shape;
      const padded = tf.pad(words, [[0, 0], [1, 1], [0, 0]]); // prettier-ignore
      const places = Array.from({ length: FILTER_WIDTH }, (_, at) => tf.slice(padded, [0, at], [-1, length]));
      const windows = tf.reshape(tf.concat(places, 2), [examples * length, -1]);
      const activations = tf.reshape(product(windows, weights.filterKernel!), [examples, length, -1]);
      const peaks = tf.relu(tf.add(pool(activations), weights.filterBias!));
      const kept = tf.mul(peaks, dropoutMask(peaks.shape, DROPOUT, random));
      return classify(weights, categories > 0 ? tf.concat([kept, tf.tensor2d([...shares])], 1) : kept);
    },
  };
}
