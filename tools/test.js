// `npm test`: from a bare clone to test results. Arguments go to Jest, and with none the long suites are left out.
import { buildIfStale } from './checkout/build.js';
import { installIfNeeded } from './checkout/install.js';
import { run, say } from './checkout/run.js';

const given = process.argv.slice(2);
const args = given.length > 0 ? given.filter((arg) => arg !== '--all') : ['--ignoreProjects', 'long'];

await installIfNeeded();
await buildIfStale();
await run(process.execPath, ['node_modules/jest/bin/jest.js', ...args], {
  env: { ...process.env, NODE_ENV: 'test' },
});
if (given.length === 0) say('The long suites were left out. `npm test -- --all` runs them too.');
