import * as tf from '@tensorflow/tfjs';
import '@tensorflow/tfjs-backend-wasm';

const NATIVE_PACKAGE = '@tensorflow/tfjs-node';

/** Uses the native library where its optional package installed, and WebAssembly otherwise. */
export async function startTensorFlow(): Promise<string> {
  tf.enableProdMode();
  const isNative = await import(NATIVE_PACKAGE).then(
    () => true,
    () => false,
  );
  if (!(await tf.setBackend(isNative ? 'tensorflow' : 'wasm')))
    throw new Error('TensorFlow.js did not start.');
  return tf.getBackend();
}
