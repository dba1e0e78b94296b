import { FileError, quote } from '../file-error';

/** A column that a caller wants. Names match in any case, whatever their spaces and punctuation. */
export interface Column {
  /** The first name wins over the others. Two of the others in one file are ambiguous. */
  names: readonly string[];
  /** Tried in order, and only if none of `names` is there. */
  fallbacks?: readonly string[];
  required?: boolean;
  /** The option that names this column, to mention in messages. */
  flag?: string;
  /** The name that the user gave. */
  chosen?: string | undefined;
}

/** The column keyed `text` is special: it is never trimmed, and it is what a plain text file holds. */
export type Columns<Key extends string> = Record<Key, Column>;

export const TEXT_NAMES = ['text', 'message', 'comment', 'body', 'content'] as const;
const MAX_LISTED = 12;

export function canonical(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\S)\s*\([^()]*\)\s*$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Every spelling under which a column is recognised, in canonical form. */
export function spellings({ names, fallbacks = [], chosen }: Column): string[] {
  return (chosen === undefined ? [...names, ...fallbacks] : [chosen]).map(canonical);
}

/** Where each wanted column is among `headings`. Throws if one is ambiguous, or required and absent. */
export function locateColumns<Key extends string>(
  headings: readonly string[],
  columns: Columns<Key>,
  note: (text: string) => void,
): Map<Key, number> {
  const entries = Object.entries(columns) as [Key, Column][];
  const taken = entries.flatMap(([, { chosen }]) =>
    chosen === undefined ? [] : matchChosen(headings, chosen),
  );
  const free = headings.map((heading, index) => (taken.includes(index) ? '' : canonical(heading)));
  const positions = new Map<Key, number>();
  for (const [key, column] of entries) {
    const { best, passedOver } =
      column.chosen === undefined
        ? matchUsual(free, column, headings)
        : { best: matchChosen(headings, column.chosen), passedOver: [] };
    const list = (indexes: number[]): string => indexes.map((at) => quote(headings[at] ?? '')).join(' and ');
    const remedy = column.flag ? ` Choose with ${column.flag}.` : '';
    if (best.length > 1) {
      throw new FileError(`the ${key} column is ambiguous: it could be ${list(best)}.${remedy}`);
    }
    if (passedOver.length > 0)
      note(`The ${key} is read from ${list(best)}, not ${list(passedOver)}.${remedy}`);
    if (best[0] !== undefined) positions.set(key, best[0]);
    else if (column.required) throw missingColumn(key, column, headings);
  }
  return positions;
}

export function missingColumn(key: string, column: Column, headings: readonly string[]): FileError {
  const named = headings.map((heading) => heading.trim()).filter(Boolean);
  const more = named.length > MAX_LISTED ? ', …' : '';
  const found = `found ${named.slice(0, MAX_LISTED).map(quote).join(', ') || 'none'}${more}`;
  if (column.chosen !== undefined)
    return new FileError(`there is no column named ${quote(column.chosen)} (${found}).`);
  const remedy = column.flag ? `, or pass ${column.flag} NAME` : '';
  return new FileError(
    `there is no ${key} column (${found}). Name it one of ${column.names.join(', ')}${remedy}.`,
  );
}

function matchChosen(headings: readonly string[], chosen: string): number[] {
  const exact = indexesOf(headings, (heading) => heading.trim() === chosen);
  return exact.length > 0
    ? exact
    : indexesOf(headings, (heading) => canonical(heading) === canonical(chosen));
}

function matchUsual(
  headings: string[],
  column: Column,
  asWritten: readonly string[],
): { best: number[]; passedOver: number[] } {
  const [first = [], ...others] = column.names.map((name) =>
    indexesOf(headings, (h) => h === canonical(name)),
  );
  if (first.length > 0) {
    // Of `id` and `_id`, it is `id`.
    const exact = first.filter((index) => asWritten[index] === column.names[0]);
    const best = exact.length > 0 ? exact : first;
    return { best, passedOver: [...first, ...others.flat()].filter((index) => !best.includes(index)) };
  }
  const fallbacks = (column.fallbacks ?? []).map((name) => indexesOf(headings, (h) => h === canonical(name)));
  return { best: [others.flat(), ...fallbacks].find(({ length }) => length > 0) ?? [], passedOver: [] };
}

function indexesOf(headings: readonly string[], matches: (heading: string) => boolean): number[] {
  return headings.flatMap((heading, index) => (matches(heading) ? index : []));
}
