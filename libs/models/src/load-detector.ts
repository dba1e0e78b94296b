import { statSync } from 'node:fs';
import {
  type Adaptation,
  adaptedDetector,
  type Detector,
  detectorFromFile,
  parseAdaptation,
} from '@upstander/detection';
import { ADAPTED, isShipped, modelPath, readModelFile, weightsPath } from './weights';

/** What a model file holds: a whole word-based model, or what a community taught a shipped one. */
export function openModelFile(
  path: string,
  name?: string,
): Detector | { name: string; adaptation: Adaptation } {
  try {
    if (statSync(path).isDirectory())
      throw new Error("It is a folder. An encoder's folder needs loadClassifier.");
    const file = readModelFile(path);
    if (file.kind !== ADAPTED) return detectorFromFile({ ...file, name: name ?? file.name });
    const adaptation = parseAdaptation(file.meta);
    if (!isShipped(adaptation.base))
      throw new Error(`It adapts "${adaptation.base}", which is not a shipped model.`);
    return { name: file.name, adaptation };
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const reason = code.startsWith('Z_') ? 'It is not a model file, or it is damaged.' : message;
    throw new Error(`Cannot load the model ${path}. ${reason}`, { cause });
  }
}

function open(model: string): Detector {
  const opened =
    model === 'default' ? openModelFile(weightsPath('fast'), model) : openModelFile(modelPath(model));
  if (!('adaptation' in opened)) return opened;
  return adaptedDetector(opened.name, loadDetector(opened.adaptation.base), opened.adaptation);
}

const loaded = new Map<string, Detector>();

/**
 * A shipped model, read once a process, or the model file at a path. The encoder cannot answer synchronously, so
 * `default` here is its word-based reader alone. `loadClassifier` has both.
 */
export function loadDetector(model = 'default'): Detector {
  const detector = loaded.get(model) ?? open(model);
  if (isShipped(model)) loaded.set(model, detector);
  return detector;
}
