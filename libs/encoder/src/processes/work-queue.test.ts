import fc from 'fast-check';
import { laneOf, WorkQueue } from './work-queue';

const tasksOf = (texts) => texts.map((text) => ({ text, crashes: 0 }));

function drain(queue, lane) {
  const jobs = [];
  for (let job; (job = queue.take(lane)).length > 0;) jobs.push(job);
  return jobs;
}

test('chat goes before a long text, and that before any bulk work', () => {
  expect(laneOf('hi', false)).toBeLessThan(laneOf('x'.repeat(100_000), false));
  expect(laneOf('x'.repeat(100_000), false)).toBeLessThan(laneOf('hi', true));
});

test('a single message passes a batch that came before it', () => {
  const queue = new WorkQueue();
  queue.add(0, tasksOf(Array(500).fill('from the batch')));
  queue.add(0, tasksOf(['alone']));
  expect(queue.take(0)[0].text).toBe('alone');
});

test('every text is taken once, and one that has met a crash is taken alone', () => {
  const task = fc.record({
    text: fc.string({ maxLength: 900, size: 'max' }),
    crashes: fc.constantFrom(0, 0, 0, 1),
  });
  fc.assert(
    fc.property(fc.array(fc.array(task)), (calls) => {
      const queue = new WorkQueue();
      for (const call of calls) queue.add(0, call);
      const jobs = drain(queue, 0);
      expect(jobs.flat()).toHaveLength(calls.flat().length);
      expect(new Set(jobs.flat()).size).toBe(calls.flat().length);
      expect(jobs.filter((job) => job.length > 1 && job.some(({ crashes }) => crashes > 0))).toEqual([]);
      expect(queue.isEmpty).toBe(true);
    }),
    { seed: 1, numRuns: 50 },
  );
});
