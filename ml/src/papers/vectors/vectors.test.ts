import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { WordVectors } from '@upstander/detection/papers';
import { learnVectors } from './skip-gram';
import { readVecFile } from './vec-file';
import { quantised } from './vectors';

const folder = mkdtempSync(join(tmpdir(), 'upstander-vectors-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(name, content) {
  writeFileSync(join(folder, name), content);
  return readVecFile(join(folder, name), ['the', 'stupid', 'lovely'], { mostWords: 10, buckets: 500 });
}

function likeness(vectors, first, second) {
  const served = new WordVectors({ kind: '', name: '', ...quantised(vectors) });
  const [a, b] = [served.of(first), served.of(second)];
  return a.reduce((sum, value, at) => sum + value * b[at], 0) / Math.hypot(...a) / Math.hypot(...b);
}

const VEC = '4 2\r\nlovely -1 0.1 \r\nStupid 1 0.2\r\nunwanted 3 3\r\nthe 0 -1\r\n';

test("a .vec file gives vectors to the corpus's words, and through their n-grams to misspellings", async () => {
  const vectors = await read('en.vec.gz', gzipSync(VEC));
  expect(vectors).toMatchObject({ words: ['the', 'stupid', 'lovely'], dimensions: 2 });
  expect(likeness(vectors, 'stupidd', 'stupid')).toBeGreaterThan(0.9);
});

test('a .vec file that is ragged, or is something else, is refused with the cause', async () => {
  await expect(read('ragged.vec', 'the 1 2\nstupid 1\n')).rejects.toThrow('Line 2');
  await expect(read('other.vec', 'a,b\n')).rejects.toThrow('fastText');
});

test('words that keep the same company are learnt as alike', () => {
  const topics = [
    ['maths', 'pencil', 'exam', 'desk'],
    ['goal', 'kick', 'pitch', 'referee'],
  ];
  const sentences = Array.from({ length: 4000 }, (_, row) =>
    Array(20)
      .fill(topics[row % 2])
      .flat(),
  );
  const vectors = learnVectors(sentences, { mostWords: 10, dimensions: 8, buckets: 500 });
  expect(likeness(vectors, 'maths', 'exam')).toBeGreaterThan(0.8);
  expect(likeness(vectors, 'maths', 'goal')).toBeLessThan(0);
});
