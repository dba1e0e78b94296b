// `npm start`: from a bare clone to a running server. Plain JavaScript, since nothing is installed yet.
import { buildIfStale } from './checkout/build.js';
import { installIfNeeded } from './checkout/install.js';

await installIfNeeded();
await buildIfStale();

// In this process, which the script `exec`s, so that a signal sent to npm reaches the server itself.
process.argv.splice(2, 0, 'serve');
await import('../dist/cli/main.js');
