import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  decodeModelFile,
  type Detector,
  detectorFromFile,
  encodeModelFile,
  type ModelFile,
} from '@upstander/detection';
import { packagePath } from '@upstander/files';

export const MODEL_NAMES = ['default', 'compact', 'italian', 'japanese'] as const;

export function weightsPath(name: string): string {
  return packagePath('ml', 'weights', `${name}.model.gz`);
}

export function readModelFile(path: string): ModelFile {
  return decodeModelFile(gunzipSync(readFileSync(path)));
}

export function writeModelFile(path: string, file: ModelFile): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, gzipSync(encodeModelFile(file), { level: 9 }));
}

const loaded = new Map<string, Detector>();

/** A shipped model, read once a process. */
export function loadDetector(name = 'default'): Detector {
  if (!MODEL_NAMES.some((known) => known === name)) {
    throw new Error(`There is no model named "${name}". Choose one of: ${MODEL_NAMES.join(', ')}.`);
  }
  const detector = loaded.get(name) ?? detectorFromFile(readModelFile(weightsPath(name)));
  loaded.set(name, detector);
  return detector;
}
