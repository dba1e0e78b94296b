import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { packagePath } from '@upstander/files';

/** For each probe of an encoder, whether Node splits it as PyTorch did, and how far its logits are from PyTorch's. */
export function probe(folder: string, runtime: string) {
  const args = [
    packagePath('node_modules/tsx/dist/cli.mjs'),
    packagePath('test/support/probe-encoder.ts'),
    folder,
    runtime,
  ];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: packagePath(),
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The ids of the encoder processes that a process has started. Linux only. */
export function encoderProcessesOf(pid: number): number[] {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  return children.filter((child) => commandOf(child).includes('dist/encoder')).map(Number);
}

function commandOf(pid: string): string {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}
