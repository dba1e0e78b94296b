import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

/** Where `onnxruntime-node` looks for its binding, from a folder beside `bin`. */
const BINDING = `bin/napi-v6/${process.platform}/${process.arch}`;
const WASM_FILES = ['ort-wasm-simd-threaded.mjs', 'ort-wasm-simd-threaded.wasm'];
const FOR_GRAPHICS_CARDS = /cuda|tensorrt|providers_shared/;

/**
 * Both runtimes are bundled, so that no one has to install them: they take 450 MB, and one has an install script that
 * downloads CUDA libraries. Only this platform's binding is copied. Elsewhere, the WebAssembly runtime serves.
 */
const runtimes: Plugin = {
  name: 'runtimes',
  generateBundle() {
    const copy = (from: string, fileName: string): void => {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(from) });
    };
    for (const name of WASM_FILES) copy(`node_modules/onnxruntime-web/dist/${name}`, `lib/${name}`);
    const folder = `node_modules/onnxruntime-node/${BINDING}`;
    for (const name of existsSync(folder) ? readdirSync(folder) : [])
      if (!FOR_GRAPHICS_CARDS.test(name)) copy(`${folder}/${name}`, `${BINDING}/${name}`);
  },
};

export default defineConfig({
  resolve: { tsconfigPaths: true },
  publicDir: false,
  logLevel: 'warn',
  plugins: [runtimes],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    outDir: 'dist/encoder',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { main: 'libs/encoder/src/processes/main.ts' },
      output: { entryFileNames: 'lib/[name].js', chunkFileNames: 'lib/[name].js' },
      treeshake: {
        moduleSideEffects: [
          { test: /onnxruntime/, sideEffects: true },
          { test: /./, sideEffects: false },
        ],
      },
    },
  },
});
