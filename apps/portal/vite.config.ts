import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offlineChecker } from './offline.plugin.ts';

export default defineConfig({
  root: import.meta.dirname,
  base: '/portal/',
  plugins: [react(), offlineChecker()],
  resolve: { tsconfigPaths: true },
  html: { cspNonce: '__CSP_NONCE__' },
  logLevel: 'warn',
  build: {
    outDir: '../../dist/portal',
    emptyOutDir: true,
    // The content security policy forbids fetching a data: URL.
    assetsInlineLimit: 0,
    // Leaves out the schemas, and zod with them, which the libraries' index files also export.
    rolldownOptions: { treeshake: { moduleSideEffects: (id) => !/\/libs\/|\/zod\//.test(id) } },
  },
});
