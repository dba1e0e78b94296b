import {
  LONGEST_PATTERN,
  MOST_WORDS,
  type PatternTree,
  stepOf,
  WIDEST_GAP,
} from '@upstander/detection/papers';

/** A message as its sentences of word numbers. */
export type Numbered = readonly (readonly number[])[];

const STEPS = MOST_WORDS * 2;
const SKETCH_BITS = 26;

/** Each way that a pattern of `length` elements goes on by one more in a message, as a number. */
function extensionsIn(message: Numbered, tree: PatternTree, length: number): Set<number> {
  const found = new Set<number>();
  for (const sentence of message) {
    tree.walk(sentence, (pattern, places) => {
      if (places.length !== length) return;
      const next = places[length - 1]! + 1;
      for (let place = next; place <= next + WIDEST_GAP && place < sentence.length; place++) {
        if (sentence[place]! >= 0) found.add(pattern * STEPS + stepOf(sentence[place]!, place > next));
      }
    });
  }
  return found;
}

function slotOf(extension: number): number {
  return Math.imul(Math.imul(extension / STEPS, 0x85ebca6b) ^ extension, 0x9e3779b1) >>> (32 - SKETCH_BITS);
}

/**
 * Every ordered combination that is in about `least` messages or more. The paper lists all 2^n - 1 of each
 * sentence; but a common pattern has a common prefix, so growing only those finds the same ones (Apriori).
 * Counts share slots, so a few rarer patterns come along, to be dropped when they are weighed.
 */
export function minePatterns(messages: readonly Numbered[], tree: PatternTree, least: number): void {
  for (let length = 1; length < LONGEST_PATTERN; length++) {
    const counts = new Uint8ClampedArray(1 << SKETCH_BITS);
    const common = new Set<number>();
    for (const message of messages) {
      for (const extension of extensionsIn(message, tree, length)) {
        if (++counts[slotOf(extension)]! >= least) common.add(extension);
      }
    }
    for (const extension of common) tree.add(Math.floor(extension / STEPS), extension % STEPS);
  }
}
