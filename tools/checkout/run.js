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

/** Runs a program in the checkout, passing signals on. If it fails, this process ends with its status. */
export async function run(program, args, { failure, ...options } = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  const forward = (signal) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const status = await new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
  });
  for (const signal of SIGNALS) process.off(signal, forward);
  if (status === 0) return;
  if (failure) say(failure);
  process.exit(status);
}

export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) return run(process.execPath, [npm, ...args], options);
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}
