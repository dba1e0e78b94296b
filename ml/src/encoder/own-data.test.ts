import { packagePath } from '@upstander/files';
import { readBehaviourCases } from '../evaluation/behaviour';
import { parseLabel } from './label';
import { readModelLabels, readWrittenRows } from './own-data';

test('a label gives every defined head its answer', () => {
  expect(parseLabel('threat+insult:high')).toMatchObject({
    bullying: 1,
    high: 1,
    'kind.threat': 1,
    'kind.rumour': 0,
  });
  expect(parseLabel('quoted+self_harm')).toMatchObject({
    bullying: 0,
    atLeastMedium: 0,
    quoted: 1,
    selfHarm: 1,
  });
});

test.each(['rude', 'harmless:high', 'insult:awful', 'insult:low:low'])(
  '"%s" is refused as a label',
  (label) => {
    expect(() => parseLabel(label)).toThrow('is not a label');
  },
);

test('every label in the repository can be read', () => {
  expect(readModelLabels().size).toBeGreaterThan(10_000);
  expect(readWrittenRows().length).toBeGreaterThan(6_000);
});

test('no behaviour case is among the written sentences', async () => {
  const written = new Set(readWrittenRows().map(({ text }) => text.toLowerCase()));
  const cases = await readBehaviourCases(packagePath('ml', 'src', 'cases', 'behaviour.jsonl'));
  expect(cases.filter(({ text }) => written.has(text.toLowerCase()))).toEqual([]);
});
