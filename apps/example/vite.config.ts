import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'apps/example/page',
  plugins: [react()],
  logLevel: 'warn',
  build: { outDir: '../../../dist/example', emptyOutDir: true },
});
