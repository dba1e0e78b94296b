import { InvalidFieldMask } from './errors';
import { camelCase } from './requests';
import { fieldsNamed, type Schema } from './schemas';

/** Each path leads to a part of the response that is wanted whole. `*` stands for every name. */
export type FieldMask = string[][];

const MOST_CHARACTERS = 2_000;
const NAME = String.raw`(?:\*|[\w@-]+)`;
const SELECTION = new RegExp(String.raw`(${NAME}(?:[./]${NAME})*)(?:(\()|(\)*)(?:,|$))`, 'gy');

/** `a(b,c/d)` gives `a/b` and `a/c/d`. Not json-mask: of `a/b,a/c` it keeps only the last, and it reports no mistakes. */
function pathsOf(mask: string): string[][] {
  const invalid = (): Error => new InvalidFieldMask(mask, `Invalid FieldMask '${mask}'.`);
  const text = mask.replace(/\s/g, '');
  const paths: string[][] = [];
  const open: string[][] = [];
  let read = 0;
  for (const [whole, path = '', opens, closes = ''] of text.matchAll(SELECTION)) {
    read += whole.length;
    open.push(path.split(/[./]/));
    if (opens) continue;
    if (closes.length >= open.length) throw invalid();
    paths.push(open.flat());
    open.length -= 1 + closes.length;
  }
  if (read < text.length || open.length > 0) throw invalid();
  return paths;
}

/** The path as the response spells it, or undefined if no response of this schema could have it. */
function resolve([name, ...rest]: string[], schema: Schema): string[] | undefined {
  if (name === undefined) return [];
  // The keys of a map are the caller's own, and so keep their spelling.
  const spelt = schema.additionalProperties ? name : camelCase(name);
  const inner = fieldsNamed(schema, spelt)
    .map((field) => resolve(rest, field))
    .find(Boolean);
  return inner && [spelt, ...inner];
}

/** Reads Google's `fields` parameter. An empty one selects everything. */
export function parseFieldMask(mask: string, schema: Schema): FieldMask {
  if (mask.trim() === '') return [[]];
  if (mask.length > MOST_CHARACTERS)
    throw new InvalidFieldMask('fields', `Longer than the limit of ${MOST_CHARACTERS} characters.`);
  return pathsOf(mask).map((path) => {
    const resolved = resolve(path, schema);
    if (resolved) return resolved;
    throw new InvalidFieldMask(
      mask,
      `Error expanding 'fields' parameter. Cannot find matching fields for path '${path.join('.')}'.`,
    );
  });
}

export function applyFieldMask(value: unknown, mask: FieldMask): unknown {
  if (typeof value !== 'object' || value === null || mask.some(({ length }) => length === 0)) return value;
  if (Array.isArray(value)) return value.map((item) => applyFieldMask(item, mask));
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, field]) => {
      const inner = mask.filter(([first]) => first === name || first === '*').map((path) => path.slice(1));
      return inner.length > 0 ? [[name, applyFieldMask(field, inner)]] : [];
    }),
  );
}
