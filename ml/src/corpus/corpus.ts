import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export type Split = 'train' | 'dev' | 'test';

export type Label =
  | 'bullying'
  | 'toxic'
  | 'severe_toxic'
  | 'insult'
  | 'threat'
  | 'identity_attack'
  | 'profanity'
  | 'sexual'
  | 'sexist';

/** The label that each of a model's scores is fitted to. */
export const LABEL_OF_SCORE = {
  bullying: 'bullying',
  toxic: 'toxic',
  severeToxic: 'severe_toxic',
  insult: 'insult',
  threat: 'threat',
  identityAttack: 'identity_attack',
  profanity: 'profanity',
  sexual: 'sexual',
} as const satisfies Record<string, Label>;

export interface Row {
  readonly id: string;
  readonly set: string;
  readonly text: string;
  readonly split: Split;
  /** From 0 to 1, positive from 0.5. An absent label is unknown, not 0. */
  readonly labels: Partial<Record<Label, number>>;
  readonly severity?: number;
  readonly offensiveness?: number;
  /** `[start, end)` in code points. */
  readonly spans?: readonly (readonly [number, number])[];
  readonly group?: string;
  readonly peer?: number;
}

export interface SetDescription {
  readonly licence: string;
  readonly citation: string;
  readonly genre: string;
  readonly language: string;
  readonly note: string;
  readonly rows: Partial<Record<Split, number>>;
}

/** A folder of labelled sets: `manifest.json`, and one gzipped JSON Lines file a set. */
export class Corpus {
  readonly manifest: Readonly<Record<string, SetDescription>>;
  private readonly loaded = new Map<string, readonly Row[]>();

  constructor(private readonly folder: string) {
    const path = join(folder, 'manifest.json');
    if (!existsSync(path)) throw new Error(`${folder} is not a corpus folder: it has no manifest.json.`);
    this.manifest = JSON.parse(readFileSync(path, 'utf8')) as Record<string, SetDescription>;
  }

  /** The names of the sets in a language, optionally only those whose every part has a stated licence. */
  sets({ language = 'en', openOnly = false } = {}): string[] {
    return Object.entries(this.manifest)
      .filter(([, set]) => set.language === language && !(openOnly && set.licence.includes('none stated')))
      .map(([name]) => name);
  }

  rows(set: string, split: Split): Row[] {
    const rows = this.loaded.get(set) ?? this.read(set);
    this.loaded.set(set, rows);
    return rows.filter((row) => row.split === split);
  }

  private read(set: string): Row[] {
    const path = join(this.folder, `${set}.jsonl.gz`);
    if (!existsSync(path)) throw new Error(`The corpus has no set "${set}": ${path} is missing.`);
    return gunzipSync(readFileSync(path))
      .toString('utf8')
      .split('\n')
      .filter((line) => line.trim() !== '')
      .map((line) => Object.assign(JSON.parse(line) as Omit<Row, 'set'>, { set }));
  }
}
