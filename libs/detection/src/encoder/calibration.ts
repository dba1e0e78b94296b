import type { Attributes } from '@upstander/contracts';
import type { Blend } from '../cascade/blend';
import { arrayOf, decodeModelFile, encodeModelFile, type ModelFile } from '../model-file/model-file';

const KIND = 'calibration';

export type Chance = keyof Attributes | 'bullying';

export type LinearBlend = Omit<Blend, 'hidden'>;

/** Who reads beside the encoder: the word-based reader in English, a language's own SVM, or nobody. */
export type Pairing = 'english' | 'svm' | 'alone';

export interface Thresholds {
  /** The score from which a text is bullying. */
  readonly bullying: number;
  /** The chance, by the encoder's own `bullying` head, from which it flags a text whatever the blend says. */
  readonly meant: number;
  /** The chance from which the encoder finds a text medium or high. */
  readonly grave: number;
  readonly selfHarm: number;
}

/** What `npm run train:encoder` fits on `dev` rows, to turn both readers' outputs into a verdict. */
export interface Calibration {
  /** Where there is none, for want of labelled rows, the encoder's own head stands. */
  readonly blends: Readonly<Record<Pairing, Partial<Record<Chance, LinearBlend>>>>;
  readonly isEnglish: LinearBlend;
  readonly thresholds: Thresholds;
  /** By exit, the concern under which a text leaves there. */
  readonly bars: readonly number[];
  /** By ISO 639-1 code. */
  readonly svms: Readonly<Record<string, ModelFile>>;
}

type Meta = Omit<Calibration, 'svms'>;

export function calibrationToFile({ svms, ...meta }: Calibration): ModelFile {
  const arrays = Object.fromEntries(
    Object.entries(svms).map(([code, file]) => [code, encodeModelFile(file)]),
  );
  return { kind: KIND, name: KIND, meta, arrays };
}

export function calibrationFromFile(file: ModelFile): Calibration {
  if (file.kind !== KIND) throw new Error(`Its calibration is a model of another kind: "${file.kind}".`);
  const svms = Object.keys(file.arrays).map(
    (code) => [code, decodeModelFile(arrayOf(file, code, 'uint8'))] as const,
  );
  return { ...(file.meta as Meta), svms: Object.fromEntries(svms) };
}
