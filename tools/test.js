// `npm test`: from a bare clone to test results. Arguments go to Jest.
import { buildIfStale } from './checkout/build.js';
import { installIfNeeded } from './checkout/install.js';
import { run } from './checkout/run.js';

await installIfNeeded();
await buildIfStale();
await run(process.execPath, ['node_modules/jest/bin/jest.js', ...process.argv.slice(2)], {
  env: { ...process.env, NODE_ENV: 'test' },
});
