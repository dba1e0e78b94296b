import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENCODER_HEADS } from '@upstander/detection/encoder';

const FORMAT = 1;

export const MANIFEST_FILE = 'encoder.json';
export const PIECES_FILE = 'pieces.bin';
export const CALIBRATION_FILE = 'calibration.model.gz';

/** Written by ml/encoder/trainer/export.py. */
export interface Manifest {
  readonly format: typeof FORMAT;
  readonly heads: readonly string[];
  readonly languages: readonly string[];
  /** The layers after which there are heads. */
  readonly exits: readonly number[];
  readonly maxTokens: number;
  readonly width: number;
  /** PyTorch's own reading of a few texts. */
  readonly probes: readonly { text: string; pieces: string[]; logits: number[] }[];
  readonly pieces: readonly string[];
  /** By piece, its log probability. */
  readonly scores: readonly number[];
  /** By piece, what it adds to the sign of grave abuse or self-harm. */
  readonly gravities: readonly number[];
}

export function requireFiles(folder: string, names: readonly string[]): void {
  const missing = names.filter((name) => !existsSync(join(folder, name)));
  if (missing.length > 0) throw new Error(`It has no ${missing.join(' and no ')}.`);
}

export function readManifest(folder: string): Manifest {
  let manifest: Partial<Manifest> | null;
  try {
    manifest = JSON.parse(readFileSync(join(folder, MANIFEST_FILE), 'utf8')) as typeof manifest;
  } catch (cause) {
    throw new Error(`Its ${MANIFEST_FILE} is missing or damaged.`, { cause });
  }
  if (manifest?.format !== FORMAT)
    throw new Error(`Its ${MANIFEST_FILE} is not in format ${FORMAT}, which this Upstander reads.`);
  const missing = ENCODER_HEADS.filter((head) => !manifest.heads?.includes(head));
  if (missing.length > 0) throw new Error(`It lacks these heads: ${missing.join(', ')}.`);
  return manifest as Manifest;
}
