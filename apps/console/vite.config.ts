import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  html: { cspNonce: '__CSP_NONCE__' },
  logLevel: 'warn',
  server: { proxy: { '^/(api|v1)/': 'http://127.0.0.1:4100' } },
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1_000,
    // content-policy.ts must run before any schema is built, whichever chunk holds it.
    rolldownOptions: { output: { strictExecutionOrder: true } },
  },
});
