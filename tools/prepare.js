// npm runs this after an install in the checkout, before packing, and when installing from a git URL.
import { buildIfStale } from './checkout/build.js';
import { installIfNeeded, missingPackages } from './checkout/install.js';
import { say } from './checkout/run.js';

const missing = missingPackages();
const toolsWereOmitted = missing.length > 0 && missing.every(({ dev, devOptional }) => dev || devOptional);

if (toolsWereOmitted && !['pack', 'publish'].includes(process.env.npm_command)) {
  say('Not building, as the development dependencies were left out. `npm start` installs them and builds.');
} else {
  await installIfNeeded();
  await buildIfStale();
}
