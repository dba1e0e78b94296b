import fc from 'fast-check';
import { Reader } from './reader';

const reader = new Reader({
  words: 'the more on pen is rapper assess class hello see my'.split(' '),
  names: ['priya'],
});
const plain = (text) =>
  reader
    .read(text)
    .words.map((word) => word.text)
    .join(' ');

test.each([
  ["ur gonna see, u don't know", 'you are going to see you do not know'],
  ['no one', 'nobody'],
  ['l0s3r 1d10t a$$hole', 'loser idiot asshole'],
  ['looooserrr stuuupid', 'loser stupid'],
  ['f*ck b**ch', 'fuck bitch'],
  ['you are a l o s e r', 'you are a loser'],
  ['k.y.s', 'kill yourself'],
  ['id iot, stu-pid', 'idiot stupid'],
  ['youareanidiot', 'you are an idiot'],
  ['ldiot mroon', 'idiot moron'],
  ['hello!you', 'hello you'],
  ['priya Oluwaseun Phuc', '_name _name _name'],
  ['the rapper can assess the class', 'the rapper can assess the class'],
  ['a black woman, a black cat', 'a _identity woman a black cat'],
])('"%s" reads as "%s"', (text, expected) => {
  expect(plain(text)).toBe(expected);
});

test('a gathered word points at all of its letters in the original', () => {
  const text = 'you l o s e r!';
  const { starts, ends } = reader.read(text);
  expect(text.slice(starts.at(-1), ends.at(-1))).toBe('l o s e r');
});

test('the quick path for plain words reads as the general one does', () => {
  const word = fc.constantFrom(
    ...`you You ur don't Sam's a i u l o s e r id iot stu pid no one www.x.y hello, loser. 'hi' it? pen is`.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 8 }), (words) => {
      // The quick path does not take a tab for the end of a word.
      const { terms, breaks, starts, ends } = reader.read(words.join('\t'));
      expect(reader.read(words.join(' '))).toMatchObject({ terms, breaks, starts, ends });
    }),
    { seed: 1, numRuns: 1000 },
  );
});
