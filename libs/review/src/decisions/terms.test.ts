import { appealOutcomeOf, harshnessOf, summaryOf } from './terms';

const now = new Date('2026-03-01T00:00:00Z');
const good = { status: 'good', until: null };
const banned = { status: 'banned', until: null };
const forTwoDays = { status: 'suspended', until: '2026-03-03T00:00:00Z' };
const suspend = (hours) => ({ outcome: 'suspended', hours });

test.each([
  [suspend(24), forTwoDays, -1],
  [suspend(48), forTwoDays, 0],
  [suspend(49), forTwoDays, 1],
  [suspend(8_760), banned, -1],
  [suspend(1), good, 1],
  [{ outcome: 'banned' }, forTwoDays, 1],
  [{ outcome: 'banned' }, banned, 0],
  [{ outcome: 'upheld' }, good, 0],
])('%j is weighed against the standing %j as %i', (choice, standing, harshness) => {
  expect(harshnessOf(choice, standing, now)).toBe(harshness);
});

test('an appeal is won by a lift, shortened by less time out, and otherwise lost', () => {
  const choices = [{ outcome: 'lifted' }, suspend(24), suspend(72), { outcome: 'upheld' }];
  expect(choices.map((choice) => appealOutcomeOf(choice, forTwoDays, now))).toEqual([
    'won',
    'shortened',
    'lost',
    'lost',
  ]);
});

test('a length is told in days when it is whole days', () => {
  expect([1, 36, 72].map((hours) => /of (.*)\./.exec(summaryOf(suspend(hours)))[1])).toEqual([
    '1 hour',
    '36 hours',
    '3 days',
  ]);
});
