import fc from 'fast-check';
import { Break } from '../reading/breaks';
import { Anchors } from './anchors';
import { FrameIndex } from './frame-index';
import { Matcher, NO_MATCH } from './matcher';
import { Notation } from './notation';

const BREAKS = { ',': Break.Clause, '.': Break.Sentence };

function grammarOf(pattern) {
  const notation = new Notation({ PET: '[cat dog] | guinea pig' });
  const parsed = notation.parse(pattern);
  const matcher = new Matcher(notation.parse('not'));
  const index = new FrameIndex([{ pattern: parsed, meaning: pattern }], matcher, new Anchors([]));
  const read = (text) => {
    const reading = { words: [], terms: [], breaks: [Break.Sentence] };
    for (const token of text.match(/\w+|[,.]/g) ?? []) {
      if (token in BREAKS) reading.breaks[reading.words.length] |= BREAKS[token];
      else {
        reading.words.push(token);
        reading.terms.push(notation.terms.get(token) ?? 0);
        reading.breaks.push(0);
      }
    }
    reading.breaks[reading.words.length] |= Break.Sentence;
    return reading;
  };
  return { parsed, matcher, index, read };
}

test.each([
  ['my PET', 'feed my guinea pig', ['my guinea pig']],
  ['my big? PET', 'my dog. my big cat', ['my dog', 'my big cat']],
  ['my big* PET', 'my big big big big big cat', []],
  ['my PET', 'my, dog', []],
  ['my , PET', 'my, dog', ['my dog']],
  ['my ~2 PET', 'my old grey dog. my very old grey cat', ['my old grey dog']],
  ['my ~2 PET', 'my not dog. my. dog', []],
  ['my ~~2 PET', 'my. dog', ['my dog']],
  ['^ my PET $', 'not my dog, my cat, my dog barks', ['my cat']],
  ['-not my PET !food', 'not my dog or my dog food or my cat', ['my cat']],
  ['my !(, PET)', 'my, dog', []],
  ['my _ =PET', 'my old dog', ['my old']],
])('the pattern "%s" in "%s" finds %j', (pattern, text, expected) => {
  const { index, read } = grammarOf(pattern);
  const reading = read(text);
  expect(index.find(reading).map(({ from, to }) => reading.words.slice(from, to).join(' '))).toEqual(
    expected,
  );
});

test('the index never hides a match that trying every position would find', () => {
  const { parsed, matcher, index, read } = grammarOf(
    '(^ | my big?) (PET ~2 food | [big old] (cat | dog food?) $) !my',
  );
  const word = fc.constantFrom(...'my big old cat dog guinea pig food not other , .'.split(' '));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 12 }), (words) => {
      const reading = read(words.join(' '));
      const starts = reading.terms
        .map((_, at) => at)
        .filter((at) => matcher.match(parsed.phrases[0], reading, at) !== NO_MATCH);
      expect(index.find(reading).map(({ from }) => from)).toEqual(starts);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a mistake in a pattern is named', () => {
  expect(() => grammarOf('my BIRD')).toThrow('no word class named BIRD');
  expect(() => grammarOf('my (dog')).toThrow('ends inside a bracket');
  expect(() => grammarOf('my dog)')).toThrow('closed that was not opened');
});
