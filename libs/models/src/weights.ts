import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  type Adaptation,
  cascade,
  decodeModelFile,
  encodeModelFile,
  type ModelFile,
} from '@upstander/detection';
import { packagePath } from '@upstander/files';

export const MODEL_NAMES = [
  'default',
  'fast',
  'compact',
  'italian',
  'japanese',
  'sugandhi',
  'cnn',
  'cnn-lexicon',
  'lstm',
  'patterns',
  'pmi',
] as const;

export const SHIPPED_ENCODER = packagePath('ml', 'weights', 'encoder');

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

/** The model that reads beside the encoder. */
export function wordBasedModel(): cascade.CascadeModel {
  return cascade.cascadeFromFile(readModelFile(weightsPath('fast')));
}

export const ADAPTED = 'adapted';

export function writeAdaptedModel(path: string, adaptation: Adaptation): void {
  writeModelFile(path, { kind: ADAPTED, name: ADAPTED, meta: adaptation, arrays: {} });
}

export function isShipped(name: string): boolean {
  return MODEL_NAMES.some((known) => known === name);
}

/** The file or folder that holds a model. */
export function modelPath(model: string): string {
  // Compose files and shells pass an unset variable as an empty one.
  if (model === 'default')
    return process.env.UPSTANDER_ENCODER?.trim() ? process.env.UPSTANDER_ENCODER : SHIPPED_ENCODER;
  if (isShipped(model)) return weightsPath(model);
  if (existsSync(model)) return model;
  throw new Error(
    `There is no model named "${model}". Give a model file, an encoder's folder, or one of: ${MODEL_NAMES.join(', ')}.`,
  );
}
