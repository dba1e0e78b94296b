import { LONGEST_PATTERN, PatternTree, ROOT, stepOf, WIDEST_GAP } from '@upstander/detection/papers';
import fc from 'fast-check';
import { minePatterns } from './mine';

const WORDS = [0, 1, 2];

const spell = (sentence, places) =>
  places.map((place, at) => `${place > places[at - 1] + 1 ? '* ' : ''}${sentence[place]}`).join(' ');

/** The paper's way: all 2^n - 1 combinations, here held to the same bounds. */
function byBruteForce(sentence) {
  const combinations = Array.from({ length: 2 ** sentence.length - 1 }, (_, bits) =>
    [...sentence.keys()].filter((place) => (bits + 1) & (1 << place)),
  ).filter(
    (places) =>
      places.length <= LONGEST_PATTERN &&
      places.every((place, at) => !(place - places[at - 1] > WIDEST_GAP + 1)),
  );
  return new Set(combinations.map((places) => spell(sentence, places)));
}

test('the index finds exactly the common patterns that brute force does', () => {
  const sentence = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(fc.array(sentence, { minLength: 2, maxLength: 6 }), (sentences) => {
      const tree = new PatternTree();
      for (const word of WORDS) tree.add(ROOT, stepOf(word, false));
      minePatterns(
        sentences.map((only) => [only]),
        tree,
        2,
      );
      const [first, ...others] = sentences.map(byBruteForce);
      const found = new Set();
      tree.walk(sentences[0], (_, places) => found.add(spell(sentences[0], places)));
      const common = [...first].filter(
        (pattern) => pattern.length === 1 || others.some((set) => set.has(pattern)),
      );
      expect(found).toEqual(new Set(common));
    }),
    { seed: 1, numRuns: 20 },
  );
});
