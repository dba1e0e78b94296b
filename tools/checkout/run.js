import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Standard output is kept for the command that was asked for: scripts read it from `npm pack`. */
export const TO_STDERR = ['ignore', 2, 2];

export function say(text) {
  process.stderr.write(`${text}\n`);
}

/**
 * Runs a program in the checkout, passing signals on. If it fails, this process ends with its status.
 * Output that is piped is shown only then.
 */
export async function run(program, args, { failure, ...options } = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const forward = (signal) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const status = await new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
  });
  for (const signal of SIGNALS) process.off(signal, forward);
  if (status === 0) return;
  process.stderr.write(Buffer.concat(output));
  if (failure && status < 128) say(failure);
  process.exit(status);
}

export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) return run(process.execPath, [npm, ...args], options);
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}
