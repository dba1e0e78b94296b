import { HOUR_MS } from '@upstander/policy';
import { advance } from './episode';

/** The hours, of those given, at which help is offered. */
function offers(hours, { concern = 'bullying', threats = [] } = {}) {
  let episode;
  return hours.filter((hour) => {
    const distress = {
      person: 'wren',
      concern,
      threatening: threats.includes(hour),
      at: new Date(hour * HOUR_MS),
    };
    const next = advance(episode, distress, 24 * HOUR_MS);
    episode = next.episode;
    return next.offer;
  });
}

test('an episode lasts until a quiet spell, however long it runs', () => {
  expect(offers([0, 1, 20, 40, 60, 84, 85])).toEqual([0, 84]);
});

test('the first threat of each episode brings another offer', () => {
  expect(offers([0, 1, 2, 50, 51], { threats: [1, 2, 51] })).toEqual([0, 1, 50, 51]);
});

test('a message that arrives late neither starts an episode nor shortens one', () => {
  expect(offers([100, 0, 110])).toEqual([100]);
});

test('an episode that outlasts its link brings a new one', () => {
  expect(offers(Array.from({ length: 70 }, (_, step) => step * 12))).toEqual([0, 720]);
});

test('crisis lines are offered again each day that signs of self-harm go on', () => {
  expect(offers([0, 12, 24, 36, 48], { concern: 'self-harm' })).toEqual([0, 24, 48]);
});
