import { DEFAULT_POLICY, PRESETS } from '@upstander/policy';
import { differences, SECTIONS } from './fields';

const pathsOf = (value, prefix = '') =>
  Object.entries(value).flatMap(([key, part]) =>
    typeof part === 'object' ? pathsOf(part, `${key}.`) : prefix + key,
  );

test('the editor has a field for every value of the policy', () => {
  const edited = Object.values(SECTIONS).flatMap((fields) => fields.map(({ path }) => path));
  expect(['enforce', ...edited].sort()).toEqual(pathsOf(DEFAULT_POLICY).sort());
});

test('differences are put in words', () => {
  expect(differences(DEFAULT_POLICY, structuredClone(DEFAULT_POLICY))).toEqual([]);
  expect(differences(DEFAULT_POLICY, { ...PRESETS.observe, strikes: { count: 3, days: 9 } })).toEqual([
    'Mode: enforce → observe only',
    'Strikes count for: 7 → 9 days',
  ]);
});
