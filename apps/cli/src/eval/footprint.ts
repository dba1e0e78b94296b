import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loadClassifier, modelPath } from '@upstander/models';

export interface Footprint {
  fileMegabytes: number;
  /** To the first verdict. */
  loadSeconds: number;
  /** Of the whole process, Node included, and without the encoder's own processes. */
  memoryMegabytes: number;
}

function bytesOf(path: string): number {
  const found = statSync(path);
  return found.isDirectory()
    ? readdirSync(path).reduce((sum, name) => sum + bytesOf(join(path, name)), 0)
    : found.size;
}

export async function measureFootprint(model: string): Promise<Footprint> {
  const start = performance.now();
  await loadClassifier(model).classify(['See you at practice tomorrow.']);
  return {
    fileMegabytes: bytesOf(modelPath(model)) / 1e6,
    loadSeconds: (performance.now() - start) / 1000,
    memoryMegabytes: process.memoryUsage.rss() / 1e6,
  };
}

/** In a process of its own, where nothing is loaded or compiled yet. */
export function footprintOf(model: string): Footprint {
  const command = [...process.execArgv, process.argv[1] ?? '', 'eval', '--footprint', model];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Footprint;
}
