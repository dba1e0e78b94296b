import { adaptedClassifier } from '@upstander/detection';
import { loadClassifier } from '../load-classifier';
import { adapt, compare, keepApart, lessonsOf } from './adapt';

const PLACES = 'lunch practice school chess band camp drama choir maths art gym science'.split(' ');
const rowsOf = (templates, bullying) =>
  templates.flatMap((template) => PLACES.map((place) => ({ text: template.replace('%', place), bullying })));
const ROWS = [
  ...rowsOf(['the glorp came to %', 'a glorp is at % today', 'who brought a glorp to %'], true),
  ...rowsOf(['the bus came to %', 'a friend is at % today', 'who brought a cake to %'], false),
];

test("a community's own insult is learnt, and is caught in messages kept out of training", async () => {
  const base = loadClassifier('fast');
  const adaptation = await adapt(base, ROWS);
  const adapted = adaptedClassifier('adapted', base, adaptation);
  const comparison = await compare(base, adapted, ROWS);
  expect(lessonsOf(adaptation).hurtful[0]).toBe('glorp');
  expect(comparison.old.recall.value).toBe(0);
  expect(comparison.new.f1.value).toBe(1);
  expect(await adapted.classify(['see you at lunch'])).toMatchObject([{ bullying: false }]);
});

test('a message stays on its side as more are added, and its repeats count once', () => {
  const texts = (rows) => rows.map(({ text }) => text.toLowerCase());
  const before = keepApart(ROWS.slice(0, 40));
  const after = keepApart(
    [...ROWS.map((row) => ({ ...row, text: row.text.toUpperCase() })), ...ROWS].reverse(),
  );
  expect(before.apart.length).toBeGreaterThan(0);
  expect(texts(after.apart)).toEqual(expect.arrayContaining(texts(before.apart)));
  expect(after.learn.length + after.apart.length).toBe(ROWS.length);
});

test('a word seen only in messages kept apart is not learnt', async () => {
  const { learn, apart } = keepApart([...ROWS, ...rowsOf(['zonk at %', '% zonk', 'zonk in %'], true)]);
  const rows = [...learn.filter(({ text }) => !text.includes('zonk')), ...apart];
  expect(apart.filter(({ text }) => text.includes('zonk')).length).toBeGreaterThan(3);
  expect(new Map((await adapt(loadClassifier('fast'), rows)).weights).has('zonk')).toBe(false);
});

test('too few of one label is refused with the counts', async () => {
  await expect(adapt(loadClassifier('fast'), ROWS.slice(0, 40))).rejects.toThrow(
    'has 36 bullying and 4 harmless',
  );
});
