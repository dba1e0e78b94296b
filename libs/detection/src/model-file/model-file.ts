/**
 * The container of every model: `UPSM`, the header's length, a JSON header, then little-endian arrays,
 * each on a 4-byte boundary.
 */
const MAGIC = 'UPSM';
const VERSION = 1;
const PREAMBLE_BYTES = 8;

const ARRAY_TYPES = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  float32: Float32Array,
} as const;

type ArrayType = keyof typeof ARRAY_TYPES;

interface Arrays {
  int8: Int8Array;
  uint8: Uint8Array;
  int16: Int16Array;
  uint16: Uint16Array;
  int32: Int32Array;
  uint32: Uint32Array;
  float32: Float32Array;
}

export type ModelArray = Arrays[ArrayType];

export interface ModelFile<Meta = unknown> {
  /** Chooses the code that reads it. */
  readonly kind: string;
  /** What a verdict gives as its `model`. */
  readonly name: string;
  readonly meta: Meta;
  readonly arrays: Readonly<Record<string, ModelArray>>;
}

interface Header extends Omit<ModelFile, 'arrays'> {
  readonly version: number;
  readonly arrays: readonly { name: string; type: ArrayType; length: number }[];
}

function aligned(offset: number): number {
  return Math.ceil(offset / 4) * 4;
}

function typeOf(array: ModelArray): ArrayType {
  const type = Object.prototype.toString.call(array).slice('[object '.length, -'Array]'.length);
  return type.toLowerCase() as ArrayType;
}

export function encodeModelFile({ kind, name, meta, arrays }: ModelFile): Uint8Array {
  const entries = Object.entries(arrays);
  const listed = entries.map(([key, array]) => ({ name: key, type: typeOf(array), length: array.length }));
  const header = new TextEncoder().encode(
    JSON.stringify({ version: VERSION, kind, name, meta, arrays: listed } satisfies Header),
  );
  let offset = aligned(PREAMBLE_BYTES + header.length);
  const bytes = new Uint8Array(entries.reduce((size, [, array]) => size + aligned(array.byteLength), offset));
  bytes.set(new TextEncoder().encode(MAGIC));
  new DataView(bytes.buffer).setUint32(MAGIC.length, header.length, true);
  bytes.set(header, PREAMBLE_BYTES);
  for (const [, array] of entries) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += aligned(array.byteLength);
  }
  return bytes;
}

function parseHeader(bytes: Uint8Array): Header {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as Header;
  } catch (cause) {
    throw new Error('The model file is damaged: its header cannot be read.', { cause });
  }
}

/** The arrays are views of `source` where its alignment allows, so loading copies nothing. */
export function decodeModelFile(source: Uint8Array): ModelFile {
  if (source.length < PREAMBLE_BYTES || String.fromCharCode(...source.subarray(0, 4)) !== MAGIC) {
    const hint = source[0] === 0x1f && source[1] === 0x8b ? ' It is gzipped: decompress it first.' : '';
    throw new Error(`This is not an Upstander model file.${hint}`);
  }
  const bytes = source.byteOffset % 4 === 0 ? source : new Uint8Array(source);
  const headerEnd = PREAMBLE_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true);
  const header = parseHeader(bytes.subarray(PREAMBLE_BYTES, headerEnd));
  if (header.version !== VERSION) {
    throw new Error(`The model file has format ${header.version}; this Upstander reads format ${VERSION}.`);
  }
  const arrays: Record<string, ModelArray> = {};
  let offset = aligned(headerEnd);
  for (const { name, type, length } of header.arrays) {
    const TypedArray = ARRAY_TYPES[type];
    const size = length * TypedArray.BYTES_PER_ELEMENT;
    if (offset + size > bytes.length) throw new Error(`The model file is cut short in "${name}".`);
    arrays[name] = new TypedArray(bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, length);
    offset += aligned(size);
  }
  return { kind: header.kind, name: header.name, meta: header.meta, arrays };
}

export function arrayOf<Type extends ArrayType>(file: ModelFile, name: string, type: Type): Arrays[Type] {
  const array = file.arrays[name];
  if (!array || typeOf(array) !== type) {
    throw new Error(`The model "${file.name}" has no ${type} array named "${name}".`);
  }
  return array as Arrays[Type];
}
