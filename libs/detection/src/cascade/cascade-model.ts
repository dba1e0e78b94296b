import { arrayOf, decodeModelFile, encodeModelFile, type ModelFile } from '../model-file/model-file';
import type { Vocabulary } from '../reading/dictionary';
import type { SvmWeights } from '../svm/head-table';
import type { Blend } from './blend';
import { SIGNAL_COUNT } from './signals';

export const CASCADE_KIND = 'cascade';

export const OUTPUTS = [
  'severity',
  'bullying',
  'toxic',
  'severeToxic',
  'insult',
  'threat',
  'identityAttack',
  'profanity',
  'sexual',
] as const;
export type Output = (typeof OUTPUTS)[number];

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
  readonly intents: SvmWeights;
  readonly blends: Readonly<Record<Output, Blend>>;
  readonly thresholds: Thresholds;
  /** The sets that it was fitted on. */
  readonly sets: readonly string[];
  /** By ISO 639-1 code: the models that texts in other languages are passed to. */
  readonly languages: Readonly<Record<string, ModelFile>>;
}

interface Meta extends Pick<CascadeModel, 'blends' | 'thresholds' | 'sets'> {
  readonly svm: Omit<SvmWeights, 'table'>;
  readonly intents: Omit<SvmWeights, 'table'>;
  readonly languages: readonly string[];
}

function pack(words: readonly string[]): Uint8Array {
  return new TextEncoder().encode(words.join(' '));
}

function unpack(file: ModelFile, name: string): string[] {
  return new TextDecoder().decode(arrayOf(file, name, 'uint8')).split(' ');
}

export function cascadeToFile(model: CascadeModel): ModelFile {
  const { name, vocabulary, blends, thresholds, sets, languages } = model;
  const { table: svmTable, ...svm } = model.svm;
  const { table: intentTable, ...intents } = model.intents;
  const nested = Object.entries(languages).map(([code, file]) => [code, encodeModelFile(file)] as const);
  return {
    kind: CASCADE_KIND,
    name,
    meta: { blends, thresholds, sets, svm, intents, languages: Object.keys(languages) } satisfies Meta,
    arrays: {
      svm: svmTable,
      intents: intentTable,
      words: pack(vocabulary.words),
      names: pack(vocabulary.names),
      ...Object.fromEntries(nested),
    },
  };
}

export function cascadeFromFile(file: ModelFile): CascadeModel {
  const { blends, thresholds, sets, svm, intents, languages } = file.meta as Meta;
  if (blends.bullying.weights.length !== SIGNAL_COUNT) {
    throw new Error(`The model "${file.name}" was trained by another version of Upstander. Train it again.`);
  }
  return {
    name: file.name,
    vocabulary: { words: unpack(file, 'words'), names: unpack(file, 'names') },
    svm: { ...svm, table: arrayOf(file, 'svm', 'int8') },
    intents: { ...intents, table: arrayOf(file, 'intents', 'int8') },
    blends,
    thresholds,
    sets,
    languages: Object.fromEntries(
      languages.map((code) => [code, decodeModelFile(arrayOf(file, code, 'uint8'))]),
    ),
  };
}
