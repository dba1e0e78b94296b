import { defineConfig } from 'vite';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  publicDir: false,
  logLevel: 'warn',
  build: {
    outDir: 'dist/elements',
    lib: { entry: { upstander: 'libs/client/src/elements/index.ts' }, formats: ['es'] },
    // Leaves out the schemas, and zod with them, which the libraries' index files also export.
    rolldownOptions: { treeshake: { moduleSideEffects: false }, output: { minify: true } },
  },
});
