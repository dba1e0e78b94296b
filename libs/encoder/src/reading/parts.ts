/** A run of words, by their positions, with the end exclusive. */
export interface Part {
  readonly from: number;
  readonly to: number;
}

export interface SizedWord {
  /** In pieces. */
  readonly size: number;
  readonly endsSentence: boolean;
}

/** In pieces. A threat counts for less among more words, so the parts of a long text are well under the capacity. */
const PACKED = 40;
const LONGEST_SENTENCE = 56;
/** A longer sentence is cut anywhere, so its parts overlap by about the length of a threat. */
const OVERLAP = 12;
export const LONGEST_WORD = PACKED - OVERLAP;

function sizeOf(words: readonly SizedWord[], { from, to }: Part): number {
  let size = 0;
  for (let at = from; at < to; at++) size += words[at]!.size;
  return size;
}

function windowsOf(words: readonly SizedWord[], sentence: Part): Part[] {
  const windows = [];
  for (let { from } = sentence; ;) {
    let to = from;
    for (let size = 0; to < sentence.to && size + words[to]!.size <= LONGEST_SENTENCE; to++)
      size += words[to]!.size;
    windows.push({ from, to });
    if (to === sentence.to) return windows;
    from = to;
    for (let size = 0; size + words[from - 1]!.size <= OVERLAP; from--) size += words[from - 1]!.size;
  }
}

/** A text that fits is one part. Any other is split between sentences where it can be. Every word is in some part. */
export function partsOf(words: readonly SizedWord[], capacity: number): Part[] {
  const whole = { from: 0, to: words.length };
  if (sizeOf(words, whole) <= capacity) return words.length > 0 ? [whole] : [];
  const parts: Part[] = [];
  let from = 0;
  words.forEach(({ endsSentence }, at) => {
    if (!endsSentence && at + 1 < words.length) return;
    const [sentence, last] = [{ from, to: at + 1 }, parts.at(-1)];
    const joined = last && { from: last.from, to: sentence.to };
    if (joined && sizeOf(words, joined) <= PACKED) parts[parts.length - 1] = joined;
    else for (const window of windowsOf(words, sentence)) parts.push(window);
    from = sentence.to;
  });
  return parts;
}

/** The part with up to so many more pieces on each side, and within the capacity. */
export function widened(
  words: readonly SizedWord[],
  part: Part,
  margin: { before: number; after: number },
  capacity: number,
): Part {
  let { from, to } = part;
  while (sizeOf(words, { from, to }) > capacity) to--;
  let free = capacity - sizeOf(words, { from, to });
  const fits = (word: SizedWord | undefined, least: number): boolean => {
    if (!word || free - word.size < Math.max(0, least)) return false;
    free -= word.size;
    return true;
  };
  for (const least = free - margin.before; fits(words[from - 1], least);) from--;
  for (const least = free - margin.after; fits(words[to], least);) to++;
  return { from, to };
}
