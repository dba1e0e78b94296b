import { fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';

/**
 * A 32-bit scale for each piece, then a row of 8-bit values for each. Rows are read as they are needed, so that all
 * processes share one copy, in the page cache.
 */
export class PieceVectors {
  private readonly file: number;
  private readonly scales: Float32Array;
  private readonly row: Int8Array;

  constructor(path: string, count: number, width: number) {
    this.file = openSync(path, 'r');
    this.scales = new Float32Array(count);
    this.row = new Int8Array(width);
    if (fstatSync(this.file).size !== this.scales.byteLength + count * width)
      throw new Error(`Its ${basename(path)} is damaged, or from another training.`);
    readSync(this.file, this.scales, 0, this.scales.byteLength, 0);
  }

  /** The pieces' vectors, one after another. */
  of(ids: readonly number[]): Float32Array {
    const { file, scales, row } = this;
    const vectors = new Float32Array(ids.length * row.length);
    ids.forEach((id, piece) => {
      readSync(file, row, 0, row.length, scales.byteLength + id * row.length);
      for (let at = 0; at < row.length; at++) vectors[piece * row.length + at] = row[at]! * scales[id]!;
    });
    return vectors;
  }
}
