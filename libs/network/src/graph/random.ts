/** Draws from 0 up to, but never, 1. */
export type Random = () => number;

/** A Weyl sequence through an integer hash: the same seed always gives the same communities. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** The numbers below `count`, in a random order. */
export function shuffledRange(count: number, random: Random): Int32Array {
  const order = new Int32Array(count);
  for (let next = 0; next < count; next++) {
    const place = Math.floor(random() * (next + 1));
    order[next] = order[place]!;
    order[place] = next;
  }
  return order;
}
