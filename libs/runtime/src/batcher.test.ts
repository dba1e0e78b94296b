import fc from 'fast-check';
import { Batcher } from './batcher';

test('each caller gets their own result, and only a lone item may outweigh a batch', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 15 })), async (items) => {
      const batches = [];
      const batcher = new Batcher({ capacity: 10, weigh: (item) => item }, async (batch) => {
        batches.push(batch);
        return batch.map((item) => -item);
      });
      expect(await Promise.all(items.map((item) => batcher.submit(item)))).toEqual(
        items.map((item) => -item),
      );
      expect(batches.flat()).toEqual(items);
      expect(batches.filter((batch) => batch.length > 1 && batch.reduce((a, b) => a + b) > 10)).toEqual([]);
    }),
    { seed: 5, numRuns: 100 },
  );
});

test('a batch that fails rejects its own callers and no later ones', async () => {
  const batcher = new Batcher({ capacity: 2 }, async (batch) =>
    batch.includes('bad') ? Promise.reject(new Error('no')) : batch,
  );
  const results = await Promise.allSettled(['a', 'bad', 'c'].map((item) => batcher.submit(item)));
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
});
