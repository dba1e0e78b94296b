import { english } from '../grammar/english';
import { Reader } from '../reading/reader';
import { FRAMES } from './frames';

test('no two frames have the same name', () => {
  const names = FRAMES.map(({ name }) => name);
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});

test('every frame matches its own example', () => {
  // A match is traced to its frame by its meaning, so no two frames may share that object.
  expect(new Set(FRAMES.map(({ meaning }) => meaning)).size).toBe(FRAMES.length);
  const { terms, frames } = english();
  const reader = new Reader({ words: [...terms.keys()], names: [] });
  const unmatched = FRAMES.filter(
    ({ example, meaning }) => !frames.find(reader.read(example)).some((match) => match.meaning === meaning),
  );
  expect(unmatched.map(({ name, example }) => `${name}: ${example}`)).toEqual([]);
});
