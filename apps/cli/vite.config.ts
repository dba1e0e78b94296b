import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

/**
 * Bundled, with what it imports, so that no one has to install it: it depends on a package whose install
 * script reports to its maker, and a dependency cannot switch that off for certain.
 */
const SWAGGER = ['@nestjs/swagger', '@nestjs/mapped-types', 'es-toolkit', 'js-yaml', 'path-to-regexp'];
const SWAGGER_UI_FILES = [
  ...['LICENSE', 'NOTICE', 'favicon-16x16.png', 'favicon-32x32.png', 'swagger-ui.css'],
  ...['swagger-ui-bundle.js', 'swagger-ui-standalone-preset.js'].flatMap((name) => [
    name,
    `${name}.LICENSE.txt`,
  ]),
];

const swaggerUi: Plugin = {
  name: 'swagger-ui',
  generateBundle() {
    for (const name of SWAGGER_UI_FILES) {
      const source = readFileSync(`node_modules/swagger-ui-dist/${name}`);
      this.emitFile({ type: 'asset', fileName: `swagger-ui/${name}`, source });
    }
  },
};

export default defineConfig({
  resolve: { tsconfigPaths: true },
  publicDir: false,
  logLevel: 'warn',
  plugins: [swaggerUi],
  ssr: { noExternal: SWAGGER },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    sourcemap: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: {
        main: 'apps/cli/src/main.ts',
        'group-builder': 'libs/insight/src/network/groups/group-builder.thread.ts',
      },
    },
  },
});
