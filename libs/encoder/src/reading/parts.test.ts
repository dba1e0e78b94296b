import fc from 'fast-check';
import { LONGEST_WORD, partsOf, widened } from './parts';

const CAPACITY = 78;
const sentence = (length) =>
  Array.from({ length }, (_, at) => ({ size: 1, endsSentence: at === length - 1 }));
const sizeOf = (words, { from, to }) => words.slice(from, to).reduce((sum, { size }) => sum + size, 0);
const anyWords = fc.array(
  fc.record({
    size: fc.oneof(
      { arbitrary: fc.integer({ min: 1, max: 3 }), weight: 4 },
      fc.integer({ min: 1, max: LONGEST_WORD }),
    ),
    endsSentence: fc.nat(9).map((number) => number === 0),
  }),
  { minLength: 1, maxLength: 150, size: 'max' },
);

test('a text that fits is read whole, and a longer one is split between sentences', () => {
  expect(partsOf([...sentence(50), ...sentence(28)], CAPACITY)).toEqual([{ from: 0, to: 78 }]);
  expect(partsOf([20, 15, 30, 30].flatMap(sentence), CAPACITY)).toEqual([
    { from: 0, to: 35 },
    { from: 35, to: 65 },
    { from: 65, to: 95 },
  ]);
});

test('with no punctuation, any twelve pieces in a row stand together in some part', () => {
  const parts = partsOf(sentence(300), CAPACITY);
  for (let at = 0; at + 12 <= 300; at++)
    expect(parts.some(({ from, to }) => from <= at && at + 12 <= to)).toBe(true);
});

test('every word is in some part, and no part is over the capacity', () => {
  fc.assert(
    fc.property(anyWords, (words) => {
      const parts = partsOf(words, CAPACITY);
      expect(words.every((_, at) => parts.some(({ from, to }) => from <= at && at < to))).toBe(true);
      expect(Math.max(...parts.map((part) => sizeOf(words, part)))).toBeLessThanOrEqual(CAPACITY);
    }),
    { seed: 1 },
  );
});

test('a widened part keeps its own words and stays within the capacity', () => {
  fc.assert(
    fc.property(anyWords, (words) => {
      for (const part of partsOf(words, CAPACITY)) {
        const wide = widened(words, part, { before: 24, after: 12 }, CAPACITY);
        expect(wide.from <= part.from && wide.to >= part.to && sizeOf(words, wide) <= CAPACITY).toBe(true);
      }
    }),
    { seed: 1 },
  );
});
