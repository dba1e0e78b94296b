import fc from 'fast-check';
import { parseJsonBody } from './json-body';

const parse = (json) => parseJsonBody(Buffer.from(json));
const SEEDED = { seed: 11, numRuns: 300 };

test('an integer too large for a double keeps its digits', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }), (id) => {
      const parsed = parse(`{"id":${id},"all":[${id}, ${id}]}`);
      expect([parsed.id, ...parsed.all].map(String)).toEqual(Array(3).fill(String(id)));
    }),
    SEEDED,
  );
});

test('strings and other numbers are read as JSON.parse reads them', () => {
  const tricky = fc.string({ unit: fc.constantFrom('\\', '"', '[', '{', ':', '12345678901234567890', 'é') });
  const number = fc.double({ min: -1e15, max: 1e15, noNaN: true });
  fc.assert(
    fc.property(fc.dictionary(tricky, fc.array(fc.oneof(tricky, number))), (value) => {
      const json = JSON.stringify(value);
      expect(parse(json)).toEqual(JSON.parse(json));
    }),
    SEEDED,
  );
});

test('a byte-order mark is passed over, and bytes that are not UTF-8 are refused', () => {
  expect(parse('\uFEFF{"a":1}')).toEqual({ a: 1 });
  expect(() => parseJsonBody(Buffer.from('"caf\xe9"', 'latin1'))).toThrow('not valid UTF-8');
});
