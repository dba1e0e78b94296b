import { defineConfig } from 'vite';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    sourcemap: false,
    rolldownOptions: {
      input: {
        main: 'apps/cli/src/main.ts',
        'group-builder': 'libs/moderation/src/network/groups/group-builder.thread.ts',
      },
    },
  },
});
