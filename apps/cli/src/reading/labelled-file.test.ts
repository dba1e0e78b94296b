import { parseLabel } from './labelled-file';

test.each(['1', '1.0', '0,75', '1E+00', '１', 'TRUE', 'Yes', 'Bullying'])('%s means bullying', (label) => {
  expect(parseLabel(label)).toBe(true);
});

test.each(['0', '0.33', 'FALSE', 'no', 'none', 'not_cyberbullying', 'Non-toxic'])(
  '%s means harmless',
  (label) => {
    expect(parseLabel(label)).toBe(false);
  },
);

test.each(['2', '-1', 'maybe', 'not sure', 'positive'])('%s is not guessed at', (label) => {
  expect(parseLabel(label)).toBeUndefined();
});

test('named labels mean bullying, and all others do not', () => {
  expect(['0', '1', 'Hate'].map((label) => parseLabel(label, ['0', ' hate']))).toEqual([true, false, true]);
});
