import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PUBLIC = join(import.meta.dirname, 'public');
const WORKER = join(import.meta.dirname, 'src/checker/service-worker.js');

/** Writes the checker's service worker with the list of files that it must keep. */
export function offlineChecker(): Plugin {
  return {
    name: 'offline-checker',
    // After the others, which add the stylesheets and drop empty chunks.
    enforce: 'post',
    generateBundle(_, bundle) {
      const hashed = Object.keys(bundle).filter((file) => file.startsWith('assets/'));
      const copied = readdirSync(PUBLIC);
      const hash = createHash('sha256').update(hashed.sort().join());
      for (const file of copied) hash.update(readFileSync(join(PUBLIC, file)));
      const build = { version: hash.digest('hex').slice(0, 16), files: [...hashed, ...copied] };
      const source = `const BUILD = ${JSON.stringify(build)};\n${readFileSync(WORKER, 'utf8')}`;
      this.emitFile({ type: 'asset', fileName: 'checker-worker.js', source });
    },
  };
}
