import { setImmediate } from 'node:timers/promises';
import { Turns } from './turns';

test('a job in a lower lane runs to its end in the first pause of a longer one', async () => {
  const [turns, steps] = [new Turns(), []];
  const job = (name, count) => async (pause) => {
    for (let step = 0; step < count; step++) {
      await pause();
      steps.push(name);
      await setImmediate();
    }
  };
  const long = turns.take(2, job('long', 3));
  await setImmediate();
  await Promise.all([long, turns.take(0, job('short', 3))]);
  expect(steps).toEqual(['long', 'short', 'short', 'short', 'long', 'long']);
});
