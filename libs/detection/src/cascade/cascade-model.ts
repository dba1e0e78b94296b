import type { Attributes } from '@upstander/contracts';
import { arrayOf, decodeModelFile, encodeModelFile, type ModelFile } from '../model-file/model-file';
import type { Vocabulary } from '../reading/dictionary';
import type { SvmWeights } from '../svm/svm';
import type { Blend } from './blend';
import { SIGNAL_COUNT } from './signals';

export const CASCADE_KIND = 'cascade';

export type Output = keyof Attributes | 'bullying' | 'severity';

export interface Thresholds {
  /** The score from which a text is bullying. */
  readonly bullying: number;
  /** The estimated severity from which bullying is medium. */
  readonly medium: number;
  /** The margin from which a word is highlighted. */
  readonly span: number;
}

export interface CascadeModel {
  readonly name: string;
  readonly vocabulary: Vocabulary;
  readonly svm: SvmWeights;
  readonly blends: Readonly<Record<Output, Blend>>;
  readonly thresholds: Thresholds;
  /** The sets that it was fitted on. */
  readonly sets: readonly string[];
  /** By ISO 639-1 code: the models that texts in other languages are passed to. */
  readonly languages: Readonly<Record<string, ModelFile>>;
}

interface Meta extends Pick<CascadeModel, 'blends' | 'thresholds' | 'sets'>, Omit<SvmWeights, 'table'> {
  readonly languages: readonly string[];
}

function pack(words: readonly string[]): Uint8Array {
  return new TextEncoder().encode(words.join(' '));
}

function unpack(bytes: Uint8Array): string[] {
  return new TextDecoder().decode(bytes).split(' ');
}

export function cascadeToFile({
  name,
  vocabulary,
  svm,
  blends,
  thresholds,
  sets,
  languages,
}: CascadeModel): ModelFile {
  const { table, scales, biases } = svm;
  const nested = Object.entries(languages).map(([code, file]) => [code, encodeModelFile(file)] as const);
  return {
    kind: CASCADE_KIND,
    name,
    meta: { blends, thresholds, sets, scales, biases, languages: Object.keys(languages) } satisfies Meta,
    arrays: {
      table,
      words: pack(vocabulary.words),
      names: pack(vocabulary.names),
      ...Object.fromEntries(nested),
    },
  };
}

export function cascadeFromFile(file: ModelFile): CascadeModel {
  const { blends, thresholds, sets, scales, biases, languages } = file.meta as Meta;
  if (blends.bullying.weights.length !== SIGNAL_COUNT) {
    throw new Error(`The model "${file.name}" was trained by another version of Upstander. Train it again.`);
  }
  return {
    name: file.name,
    vocabulary: {
      words: unpack(arrayOf(file, 'words', 'uint8')),
      names: unpack(arrayOf(file, 'names', 'uint8')),
    },
    svm: { table: arrayOf(file, 'table', 'int8'), scales, biases },
    blends,
    thresholds,
    sets,
    languages: Object.fromEntries(
      languages.map((code) => [code, decodeModelFile(arrayOf(file, code, 'uint8'))]),
    ),
  };
}
