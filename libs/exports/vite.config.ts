import { resolve } from 'node:path';
import { defineConfig, normalizePath } from 'vite';
import { declarations } from './declarations.ts';

const CODE = { index: 'libs/exports/src/index.ts', detector: 'libs/exports/src/detector.ts' };
/** Its code is built for browsers by the client project. */
const ELEMENTS = 'libs/client/src/elements/index.ts';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  publicDir: false,
  logLevel: 'warn',
  plugins: [declarations([...Object.values(CODE), ELEMENTS].map((entry) => normalizePath(resolve(entry))))],
  ssr: { noExternal: ['entities', 'lru-cache'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/sdk',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: CODE,
      // The libraries' index files also reach training and file reading, none of which the SDK should load.
      treeshake: { moduleSideEffects: false },
      checks: { bundlerTimings: false },
    },
  },
});
