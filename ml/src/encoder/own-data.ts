import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '@upstander/files';
import { type Labels, parseLabel } from './label';

export interface WrittenRow {
  readonly text: string;
  readonly labels: Labels;
  /** The name of its folder. */
  readonly language: string;
  readonly split: 'train' | 'dev';
}

/** Contrasting sentences stand on adjacent lines, so `dev` is taken in runs. */
const RUN = 8;
const DEV_ONE_IN = 10;

function readPairs<Item>(
  name: string,
  read: (first: string, second: string, file: string, line: number) => Item,
): Item[] {
  const folder = packagePath('ml', 'encoder', name);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.tsv'),
  );
  return files.sort().flatMap((file) =>
    readFileSync(join(folder, file), 'utf8')
      .split(/\r?\n/)
      .flatMap((text, line) => {
        if (text.trim() === '') return [];
        try {
          const [first, second, ...rest] = text.trim().split('\t');
          if (!first || !second || rest.length > 0) throw new Error('It needs two fields and one tab.');
          return [read(first, second, file, line)];
        } catch (cause) {
          throw new Error(`Line ${line + 1} of ${join(folder, file)}: ${(cause as Error).message}`, {
            cause,
          });
        }
      }),
  );
}

/** By the id of a row of the corpus. */
export function readModelLabels(): Map<string, Labels> {
  return new Map(readPairs('labels', (id, label) => [id, parseLabel(label)]));
}

export function readWrittenRows(): WrittenRow[] {
  return readPairs('written', (label, text, file, line) => ({
    text: text.replaceAll(' ⏎ ', '\n'),
    labels: parseLabel(label),
    language: dirname(file),
    split: Math.floor(line / RUN) % DEV_ONE_IN === 0 ? 'dev' : 'train',
  }));
}
