import type { Readings } from '@upstander/detection/encoder';
import type { Corpus, Row } from '../corpus/corpus';
import { Random } from '../training/random';
import type { Labels } from './label';
import { MIXED_LANGUAGE_SETS } from './mix';
import { readModelLabels } from './own-data';
import { DEV_DRAWS, LONGEST_DEV_TEXT } from './recipe';

export interface DevRow extends Row {
  /** Absent where the set mixes languages. */
  readonly language?: string;
  /** The model labels, if it has any. */
  readonly own?: Labels;
  /** It was drawn at random, and not picked for labelling. */
  readonly isDrawn: boolean;
}

export interface ReadRow extends DevRow {
  readonly readings: Readings;
}

/** The real rows that calibrating reads. No written sentence is among them, as those make a model look too sure. */
export function devRowsOf(corpus: Corpus, sets: readonly string[]): DevRow[] {
  const modelLabels = readModelLabels();
  return sets.flatMap((set) => {
    const language = MIXED_LANGUAGE_SETS.includes(set) ? undefined : corpus.manifest[set]!.language;
    return new Random()
      .shuffle(corpus.rows(set, 'dev').filter(({ text }) => text.length <= LONGEST_DEV_TEXT))
      .map((row, at) => ({
        ...row,
        language,
        own: modelLabels.get(row.id),
        isDrawn: at < (DEV_DRAWS[set] ?? 0),
      }))
      .filter(({ own, isDrawn }) => isDrawn || own !== undefined);
  });
}
