import type * as Onnx from 'onnxruntime-node';

export const RUNTIME_NAMES = ['native', 'wasm'] as const;
export type RuntimeName = (typeof RUNTIME_NAMES)[number];

export type Runtime = Pick<typeof Onnx, 'InferenceSession' | 'Tensor'>;

export async function loadRuntime(name: RuntimeName): Promise<Runtime> {
  // The native library reads this as it loads, and otherwise reports to Microsoft.
  process.env.ORT_DISABLE_TELEMETRY = '1';
  if (name === 'native') return import('onnxruntime-node');
  const runtime = await import('onnxruntime-web');
  runtime.env.wasm.numThreads = 1;
  return runtime;
}
