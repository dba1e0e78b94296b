import fc from 'fast-check';
import { HeadTable } from './head-table';

test('summing four heads at a time equals summing each weight', () => {
  const tables = fc.int8Array({ minLength: 32, maxLength: 32 });
  fc.assert(
    fc.property(tables, fc.int32Array({ maxLength: 600, size: 'max' }), (table, hashes) => {
      const heads = new HeadTable({ table, scales: Array(6).fill(1), biases: [] });
      const sums = new Int32Array(heads.width);
      heads.addRows(hashes, 0, hashes.length, sums);
      sums.forEach((sum, head) =>
        expect(sum).toBe(hashes.reduce((total, hash) => total + heads.weight(hash, head), 0)),
      );
    }),
    { seed: 1, numRuns: 50 },
  );
});
