/** Linear heads over one set of hashed features, stored side by side so that a feature costs one memory fetch. */
export interface SvmWeights {
  /** `table[bucket * rowBytes(heads) + head]`, in units of `scales[head]`. The number of buckets is a power of two. */
  readonly table: Int8Array;
  readonly scales: readonly number[];
  readonly biases: readonly number[];
}

/** Rows are padded to whole 32-bit words. */
export function rowBytes(heads: number): number {
  return Math.ceil(heads / 4) * 4;
}

const SIGN_BITS = 0x80808080 | 0;
const EVEN_BYTES = 0x00ff00ff;
/** So many bytes always fit in a 16-bit sum. */
const MOST_AT_ONCE = 128;

export class HeadTable {
  /** The length that an array of sums must have. */
  readonly width: number;
  private readonly words: Int32Array;
  private readonly mask: number;

  constructor(private readonly weights: SvmWeights) {
    const { buffer, byteOffset, length } = weights.table;
    this.width = rowBytes(weights.scales.length);
    this.words = new Int32Array(buffer, byteOffset, length / 4);
    this.mask = length / this.width - 1;
  }

  weight(hash: number, head: number): number {
    return this.weights.table[(hash & this.mask) * this.width + head]!;
  }

  /** Adds the rows of some features to `sums`, four heads a step: each pair of bytes is summed in one integer. */
  addRows(hashes: Int32Array, from: number, to: number, sums: Int32Array): void {
    const { words, mask } = this;
    const stride = this.width >> 2;
    for (let start = from; start < to; start += MOST_AT_ONCE) {
      const end = Math.min(to, start + MOST_AT_ONCE);
      const offset = 128 * (end - start);
      for (let lane = 0; lane < stride; lane++) {
        let even = 0;
        let odd = 0;
        for (let at = start; at < end; at++) {
          const unsigned = words[(hashes[at]! & mask) * stride + lane]! ^ SIGN_BITS;
          even = (even + (unsigned & EVEN_BYTES)) | 0;
          odd = (odd + ((unsigned >> 8) & EVEN_BYTES)) | 0;
        }
        sums[4 * lane]! += (even & 0xffff) - offset;
        sums[4 * lane + 1]! += (odd & 0xffff) - offset;
        sums[4 * lane + 2]! += (even >> 16) - offset;
        sums[4 * lane + 3]! += (odd >> 16) - offset;
      }
    }
  }
}
