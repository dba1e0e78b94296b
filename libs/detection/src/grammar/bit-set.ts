/** A set of small whole numbers, 32 to an entry. */
export type BitSet = Int32Array;

export function bitSet(capacity: number): BitSet {
  return new Int32Array(Math.ceil(capacity / 32));
}

export function setBit(set: BitSet, bit: number): void {
  set[bit >> 5]! |= 1 << (bit & 31);
}

export function hasBit(set: BitSet, bit: number): boolean {
  return (set[bit >> 5]! & (1 << (bit & 31))) !== 0;
}

export function addAll(set: BitSet, other: BitSet): void {
  for (let at = 0; at < set.length; at++) set[at]! |= other[at]!;
}
