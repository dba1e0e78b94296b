import { FileError, quote } from '../file-error';
import { mapBatches, type BadRow } from '../source/parser';
import { locateColumns, TEXT_NAMES, type Column, type Columns } from '../table/columns';
import { setValue, type GoodRow, type Row } from '../table/row';
import type { JsonText } from './document-parser';
import { isTooDeep, TOO_DEEP } from './nesting';
import { parseJson } from './parse-json';
import { isAside } from './sniff';

type JsonObject = Record<string, unknown>;

/** So many rows without the wanted keys, and none with them, mean that the file has other names. */
const PATIENCE_ROWS = 100;
const MAX_SHAPES = 1_000;
/** What stands for an object, such as an author, that is given in place of a plain value. */
const INNER_KEYS = {
  text: ['text', 'body', 'content'],
  other: ['id_str', 'id', 'username', 'handle', 'name', '$oid', '$date', '$numberLong'],
};

/** Rows from JSON objects, whose keys may differ from one to the next. A bare string is a text. */
export async function* jsonRows<Key extends string>(
  texts: AsyncIterable<(JsonText | BadRow)[]>,
  columns: Columns<Key>,
  note: (text: string) => void,
): AsyncGenerator<Row<Key>[]> {
  const reader = new JsonRowReader(columns, note);
  let held: Row<Key>[] = [];
  for await (const rows of mapBatches(texts, (item) => ('problem' in item ? item : reader.read(item)))) {
    held = held.concat(rows);
    if (reader.mismatch && held.length > PATIENCE_ROWS) throw reader.mismatch;
    if (!reader.mismatch) yield held.splice(0);
  }
  if (reader.mismatch) throw reader.mismatch;
  for (const name of reader.unseen) note(`No row has a key named ${quote(name)}.`);
}

class JsonRowReader<Key extends string> {
  /** Why the keys do not fit, for as long as those of no row have. */
  mismatch: FileError | undefined;
  /** Names that the user gave and no row has had. */
  readonly unseen: Set<string>;
  private matched = false;
  private readonly wanted: [Key, Column][];
  private readonly shapes = new Map<string, Map<Key, number> | FileError>();

  constructor(
    private readonly columns: Columns<Key>,
    private readonly note: (text: string) => void,
  ) {
    this.wanted = Object.entries(columns) as [Key, Column][];
    this.unseen = new Set(this.wanted.flatMap(([, { chosen }]) => chosen ?? []));
  }

  read({ line, text }: JsonText): Row<Key> | Row<Key>[] | undefined {
    if (isAside(text)) return undefined;
    if (isTooDeep(text)) return { line, problem: TOO_DEEP };
    const value = parseJson(text);
    if (value === undefined) return { line, problem: 'is not valid JSON' };
    const list = this.matched ? undefined : this.wrappedList(value);
    return list ? list.map((item) => this.toRow(line, item)) : this.toRow(line, value);
  }

  /** The one list of objects in an object that is no row itself. */
  private wrappedList(value: unknown): unknown[] | undefined {
    if (!isObject(value) || !(this.locate(Object.keys(value)) instanceof FileError)) return undefined;
    const lists = Object.values(value).filter(
      (inner): inner is unknown[] => Array.isArray(inner) && isObject(inner[0]),
    );
    return lists.length === 1 ? lists[0] : undefined;
  }

  private toRow(line: number, value: unknown): Row<Key> {
    const object = typeof value === 'string' ? { text: value } : value;
    if (!isObject(object)) return { line, problem: 'is not a JSON object' };
    const fields = [...Object.entries(object), ...this.dottedFields(object)];
    const positions = this.locate(fields.map(([name]) => name));
    if (positions instanceof FileError) {
      if (!this.matched) this.mismatch ??= positions;
      return {
        line,
        problem: positions.message
          .replace(/^there is no (.*?) \(found.*/s, 'has no $1')
          .replace(/ column$/, ''),
      };
    }
    [this.matched, this.mismatch] = [true, undefined];
    for (const [name, inner] of fields) {
      if (holdsMessages(inner))
        this.note(`Messages nested under ${quote(name)} are not read. Make each a row of its own.`);
    }

    const values: GoodRow<Key>['values'] = {};
    for (const [key, index] of positions) {
      const given = fields[index]?.[1] ?? '';
      const cell = toCell(given, key === 'text');
      if (cell === undefined && this.columns[key].required)
        return { line, problem: `its ${key} is not a string` };
      if (cell === undefined) this.note(`Where the ${key} is not a string, it was left out.`);
      else if (fields[index]?.[1] !== null) setValue(values, key, cell);
      if (this.columns[key].required && values[key] === undefined) return { line, problem: `has no ${key}` };
      this.unseen.delete(this.columns[key].chosen ?? '');
    }
    return { line, values };
  }

  /** A name such as `author.handle`, which the user gave, reaches inside the row. */
  private dottedFields(object: JsonObject): [string, unknown][] {
    return this.wanted.flatMap(([, { chosen }]): [string, unknown][] => {
      if (!chosen?.includes('.') || chosen in object) return [];
      const value = chosen
        .split('.')
        .reduce<unknown>((outer, key) => (isObject(outer) ? outer[key] : undefined), object);
      return value === undefined ? [] : [[chosen, value]];
    });
  }

  private locate(names: string[]): Map<Key, number> | FileError {
    const shape = JSON.stringify(names);
    let positions = this.shapes.get(shape);
    if (positions) return positions;
    try {
      positions = locateColumns(names, this.columns, this.note);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      positions = error;
    }
    if (this.shapes.size < MAX_SHAPES && shape.length < 10_000) this.shapes.set(shape, positions);
    return positions;
  }
}

/** A list becomes the JSON of its items' cells, which is also how one is written in a CSV file. */
function toCell(value: unknown, isText: boolean): string | undefined {
  if (!Array.isArray(value)) return toScalar(value, isText);
  const items = value.map((item) => toScalar(item, isText));
  if (items.includes(undefined)) return undefined;
  // Chat programs cut a text into plain and formatted pieces. A list of strings alone could be several messages.
  if (isText) return value.some(isObject) ? items.join('') : undefined;
  return items.length > 0 ? JSON.stringify(items) : '';
}

function toScalar(value: unknown, isText: boolean): string | undefined {
  const inner = isObject(value)
    ? INNER_KEYS[isText ? 'text' : 'other'].map((key) => value[key]).find((found) => found != null)
    : value;
  return typeof inner === 'string' || typeof inner === 'number' || typeof inner === 'boolean'
    ? String(inner)
    : undefined;
}

function holdsMessages(value: unknown): boolean {
  const first: unknown = Array.isArray(value) ? value[0] : undefined;
  // What has a type is a piece of a message, such as a link.
  return isObject(first) && !('type' in first) && TEXT_NAMES.some((name) => typeof first[name] === 'string');
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
