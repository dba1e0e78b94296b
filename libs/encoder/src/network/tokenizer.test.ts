import fc from 'fast-check';
import { Tokenizer, UNKNOWN } from './tokenizer';

const SCORES = {
  '<s>': 0,
  '<pad>': 0,
  '</s>': 0,
  '<unk>': 0,
  '▁': -3,
  a: -4,
  b: -4,
  '😀': -6,
  '▁a': -5,
  '▁ab': -9,
  ba: -2,
};
const PIECES = Object.keys(SCORES);
const tokenizer = new Tokenizer(PIECES, Object.values(SCORES));
const spell = (word) => tokenizer.piecesOf(word).map((id) => PIECES[id]);

test('a word is spelt in its likeliest pieces, and not its longest', () => {
  expect(spell('aba')).toEqual(['▁a', 'ba']);
});

test('a run of unknown characters is one piece, and nobody can type a special one', () => {
  expect(spell('a🫠🫠b')).toEqual(['▁a', '<unk>', 'b']);
  expect(tokenizer.piecesOf('</s>').slice(1)).toEqual([UNKNOWN]);
});

test('the pieces of a word with known characters join up to that word', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('a', 'b', '😀') }), (word) => {
      expect(spell(word).join('')).toBe(`▁${word}`);
    }),
    { seed: 1 },
  );
});
