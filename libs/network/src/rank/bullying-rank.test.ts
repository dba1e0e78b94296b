import { bullyingRankSchema, rankSettingsSchema } from '@upstander/contracts';
import { DAY_MS } from '@upstander/policy';
import fc from 'fast-check';
import { bullyingRank, DEFAULT_RANK_SETTINGS as DEFAULTS, rankTrend } from '.';
import { warningSignsOf } from './warning-signs';

const NOW = new Date('2026-06-15T12:00:00Z');
const daysAgo = (days) => new Date(NOW.getTime() - days * DAY_MS);
const rankOf = (wall, background = {}, settings = DEFAULTS) =>
  bullyingRank({ wall, photo: 0 }, background, settings, NOW);
const MOST_VULNERABLE = { birthYear: 2012, gender: 'female', movedAt: NOW, changedSchoolAt: NOW };

const count = fc.nat(5_000);
const between = (min, max) => fc.double({ min, max, noNaN: true });
const someDay = fc.option(fc.integer({ min: -400, max: 2_000 }).map(daysAgo));
const backgrounds = fc.record(
  {
    birthYear: fc.option(fc.integer({ min: 1900, max: 2200 })),
    gender: fc.option(fc.oneof(fc.constantFrom('F', 'boy', 'constructor'), fc.string())),
    movedAt: someDay,
    changedSchoolAt: someDay,
  },
  { requiredKeys: [] },
);
const anySettings = fc
  .record({
    windowDays: fc.integer({ min: 1, max: 365 }),
    wallWeight: between(0, 10),
    photoWeight: between(0, 10),
    saturation: between(0.1, 1_000),
    knee: between(0.001, 100),
    vulnerabilityPoints: between(0, 100),
    threshold: between(0, 100),
  })
  .map((changes) => ({ ...DEFAULTS, ...changes }));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 5, numRuns: 300 });

test('every reading is in range, whatever is known of the person and whatever the settings', () => {
  holds(count, count, backgrounds, anySettings, (wall, photo, background, settings) => {
    bullyingRankSchema.parse(bullyingRank({ wall, photo }, background, settings, NOW));
  });
});

test('another insult never lowers the rank', () => {
  holds(count, count, backgrounds, anySettings, (wall, more, background, settings) => {
    expect(rankOf(wall + more, background, settings).rank).toBeGreaterThanOrEqual(
      rankOf(wall, background, settings).rank,
    );
  });
});

test('each insult weighs no more than the one before', () => {
  holds(count, anySettings, (wall, settings) => {
    const [first, second, third] = [0, 1, 2].map((more) =>
      warningSignsOf({ wall: wall + more, photo: 0 }, settings),
    );
    expect(third - second).toBeLessThanOrEqual(second - first + 1e-12);
  });
});

test('vulnerability alone is never an alarm, even under settings that would be refused', () => {
  holds(backgrounds, anySettings, (background, settings) => {
    expect(rankOf(0, background, settings).alarm).toBe(false);
  });
  expect(rankOf(0, MOST_VULNERABLE)).toMatchObject({ rank: 20, vulnerability: 1, alarm: false });
  expect(rankSettingsSchema.safeParse(DEFAULTS).success).toBe(true);
  expect(rankSettingsSchema.safeParse({ ...DEFAULTS, threshold: 20 }).success).toBe(false);
});

test('thirty insults a day saturate the warning signs', () => {
  expect(rankOf(25 * 60).warningSigns).toBeLessThan(1);
  expect(rankOf(30 * 60)).toMatchObject({ warningSigns: 1, rank: 80 });
  expect(rankOf(90 * 60, MOST_VULNERABLE).rank).toBe(100);
});

test('wall and photo insults weigh the same until an admin says otherwise', () => {
  const photos = (settings) => bullyingRank({ wall: 0, photo: 5 }, {}, settings, NOW).rank;
  expect(photos(DEFAULTS)).toBe(rankOf(5).rank);
  expect(photos({ ...DEFAULTS, photoWeight: 2 })).toBe(rankOf(10).rank);
});

test.each([
  ['no profile', {}, 18],
  ['a girl of 14', { birthYear: 2012, gender: 'Girl' }, 9],
  ['a girl of 14 who has just moved and changed school', MOST_VULNERABLE, 2],
])('with %s, the alarm takes the documented number of insults', (_, background, insults) => {
  expect([insults - 1, insults].map((wall) => rankOf(wall, background).alarm)).toEqual([false, true]);
});

test.each([
  [-30, 0],
  [-0.5, 1],
  [0, 1],
  [90, 0.5],
  [180, 0],
  [900, 0],
])('a move and a new school %d days ago each count %d', (days, factor) => {
  const { factors } = rankOf(0, { movedAt: daysAgo(days), changedSchoolAt: daysAgo(days) });
  expect(factors).toEqual({ ageGender: 0, newNeighbourhood: factor, newSchool: factor });
});

test('age counts without a gender, and an adult or someone not yet born has no age factor', () => {
  const factors = [2012, 1980, 2100].map((birthYear) => rankOf(0, { birthYear }).factors.ageGender);
  expect(factors).toEqual([1, 0, 0]);
});

test('in the trend, insults count from their day until they leave the window', () => {
  const ranks = (ago) =>
    rankTrend([{ daysAgo: ago, wall: 3, photo: 0 }], {}, DEFAULTS, NOW).map(({ rank }) => rank);
  const { rank } = rankOf(3);
  expect(ranks(1).slice(-3)).toEqual([0, rank, rank]);
  expect(ranks(61).slice(-3)).toEqual([rank, 0, 0]);
});
