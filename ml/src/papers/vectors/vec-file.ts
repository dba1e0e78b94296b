import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { plainSpelling, subwordsOf } from '@upstander/detection/papers';
import type { VectorShape } from './skip-gram';
import { addScaled, rowOf, standardised, type Vectors } from './vectors';

/** Streams the file and keeps only the wanted words: the English one from Common Crawl has two million. */
async function readWanted(path: string, wanted: ReadonlySet<string>): Promise<Map<string, Float32Array>> {
  const file = createReadStream(path);
  // A failure of either stream reaches the loop below through the last one.
  const input = path.endsWith('.gz') ? pipeline(file, createGunzip(), () => undefined) : file;
  const found = new Map<string, Float32Array>();
  let number = 0;
  let dimensions: number | undefined;
  for await (const line of createInterface({ input, crlfDelay: Infinity })) {
    if (++number === 1 && /^\s*\d+ \d+\s*$/.test(line)) continue;
    const gap = line.indexOf(' ');
    const word = plainSpelling(line.slice(0, gap).toLowerCase());
    if (gap < 0 || !wanted.has(word) || found.has(word)) continue;
    const vector = Float32Array.from(line.slice(gap).trim().split(' '), Number);
    dimensions ??= vector.length;
    if (vector.length !== dimensions || !vector.every(Number.isFinite)) {
      throw new Error(`Line ${number} of ${path} is not a word followed by ${dimensions} numbers.`);
    }
    found.set(word, vector);
  }
  return found;
}

/**
 * Vectors from a fastText `.vec` file for the given words, commonest first. That format has no n-gram rows,
 * so each bucket becomes the mean of the words that fall in it.
 */
export async function readVecFile(
  path: string,
  wanted: readonly string[],
  { mostWords, buckets }: Omit<VectorShape, 'dimensions'>,
): Promise<Vectors> {
  const found = await readWanted(path, new Set(wanted));
  const words = wanted.filter((word) => found.has(word)).slice(0, mostWords);
  const dimensions = found.get(words[0] ?? '')?.length;
  if (!dimensions) throw new Error(`${path} has none of the corpus's words. Is it a fastText .vec file?`);
  const vectors = {
    words,
    dimensions,
    buckets,
    table: new Float32Array((words.length + buckets) * dimensions),
  };
  const members = new Uint32Array(buckets);
  for (const word of words) for (const bucket of subwordsOf(word, buckets)) members[bucket]!++;
  for (const [rank, word] of words.entries()) {
    rowOf(vectors, rank).set(found.get(word)!);
    for (const bucket of subwordsOf(word, buckets)) {
      addScaled(rowOf(vectors, words.length + bucket), found.get(word)!, 1 / members[bucket]!);
    }
  }
  return standardised(vectors);
}
