import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  type Adaptation,
  AdaptedDetector,
  decodeModelFile,
  type Detector,
  detectorFromFile,
  encodeModelFile,
  type ModelFile,
  parseAdaptation,
} from '@upstander/detection';
import { packagePath } from '@upstander/files';

export const MODEL_NAMES = [
  'default',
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

const ADAPTED = 'adapted';

export function writeAdaptedModel(path: string, adaptation: Adaptation): void {
  writeModelFile(path, { kind: ADAPTED, name: ADAPTED, meta: adaptation, arrays: {} });
}

export function isShipped(name: string): boolean {
  return MODEL_NAMES.some((known) => known === name);
}

export function modelPath(model: string): string {
  if (isShipped(model)) return weightsPath(model);
  if (existsSync(model)) return model;
  throw new Error(
    `There is no model named "${model}". Give a model file, or one of: ${MODEL_NAMES.join(', ')}.`,
  );
}

function open(path: string): Detector {
  try {
    const file = readModelFile(path);
    if (file.kind !== ADAPTED) return detectorFromFile(file);
    const adaptation = parseAdaptation(file.meta);
    if (!isShipped(adaptation.base))
      throw new Error(`It adapts "${adaptation.base}", which is not a shipped model.`);
    return new AdaptedDetector(file.name, loadDetector(adaptation.base), adaptation);
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const reason = code.startsWith('Z_') ? 'It is not a model file, or it is damaged.' : message;
    throw new Error(`Cannot load the model ${path}. ${reason}`, { cause });
  }
}

const loaded = new Map<string, Detector>();

/** A shipped model, read once a process, or the model file at a path. */
export function loadDetector(model = 'default'): Detector {
  const detector = loaded.get(model) ?? open(modelPath(model));
  if (isShipped(model)) loaded.set(model, detector);
  return detector;
}
