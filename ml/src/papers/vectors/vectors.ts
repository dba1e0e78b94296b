import type { ModelFile } from '@upstander/detection';
import type { WordVectorsMeta } from '@upstander/detection/papers';

/** A row for each word, then one for each bucket of character n-grams. */
export interface Vectors extends WordVectorsMeta {
  readonly table: Float32Array;
}

export function rowOf(
  { table, dimensions }: Pick<Vectors, 'table' | 'dimensions'>,
  row: number,
): Float32Array {
  return table.subarray(row * dimensions, (row + 1) * dimensions);
}

export function addScaled(sum: Float32Array, vector: Float32Array, scale: number): void {
  for (let at = 0; at < sum.length; at++) sum[at]! += vector[at]! * scale;
}

const SPREAD = 0.3;

/** Centres the table on its words and gives it one spread, so that any source suits the same learning rates. */
export function standardised(vectors: Vectors): Vectors {
  const { words, dimensions } = vectors;
  const centre = new Float32Array(dimensions);
  for (const rank of words.keys()) addScaled(centre, rowOf(vectors, rank), 1 / words.length);
  const centred = vectors.table.map((value, at) => value - centre[at % dimensions]!);
  const ofWords = centred.subarray(0, words.length * dimensions);
  const spread = Math.sqrt(ofWords.reduce((sum, value) => sum + value * value, 0) / ofWords.length);
  return { ...vectors, table: centred.map((value) => (value * SPREAD) / (spread || 1)) };
}

/** The form that `WordVectors` reads. */
export function quantised({ table, ...meta }: Vectors): Pick<ModelFile<WordVectorsMeta>, 'meta' | 'arrays'> {
  const { dimensions } = meta;
  const vectorScales = Float32Array.from(
    { length: table.length / dimensions },
    (_, row) =>
      rowOf({ table, dimensions }, row).reduce((max, value) => Math.max(max, Math.abs(value)), 0) / 127,
  );
  const vectors = Int8Array.from(table, (value, at) =>
    Math.round(value / (vectorScales[Math.floor(at / dimensions)]! || 1)),
  );
  return { meta, arrays: { vectors, vectorScales } };
}
