import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { loadDetector, modelPath } from '@upstander/ml';

export interface Footprint {
  fileMegabytes: number;
  /** To the first verdict. */
  loadSeconds: number;
  /** Of the whole process, Node included. */
  memoryMegabytes: number;
}

export function measureFootprint(model: string): Footprint {
  const start = performance.now();
  loadDetector(model).classify('See you at practice tomorrow.');
  return {
    fileMegabytes: statSync(modelPath(model)).size / 1e6,
    loadSeconds: (performance.now() - start) / 1000,
    memoryMegabytes: process.memoryUsage.rss() / 1e6,
  };
}

/** In a process of its own, where nothing is loaded or compiled yet. */
export function footprintOf(model: string): Footprint {
  const command = [...process.execArgv, process.argv[1] ?? '', 'eval', '--footprint', model];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Footprint;
}
