import fc from 'fast-check';
import { gravityOfPieces } from './screen';

const [PLAIN, KIND, GRAVE] = [0, 1, 2];
const GRAVITIES = [0, -5, 9];

test('a short passage counts whole', () => {
  expect(gravityOfPieces([GRAVE, KIND, PLAIN], GRAVITIES)).toBe(4);
});

test('no amount of kind words outside a run lowers it', () => {
  const run = [GRAVE, ...Array(12).fill(PLAIN), GRAVE];
  fc.assert(
    fc.property(fc.nat(30), fc.nat(30), (before, after) => {
      const padded = [...Array(before).fill(KIND), ...run, ...Array(after).fill(KIND)];
      expect(gravityOfPieces(padded, GRAVITIES)).toBe(18);
    }),
    { seed: 1 },
  );
});
