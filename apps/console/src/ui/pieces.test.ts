import fc from 'fast-check';
import { piecesOf, shortened } from './pieces';

const joined = (pieces) => pieces.map(({ text }) => text).join('');

test('whatever the spans, the text is shown whole and exactly the characters inside one are marked', () => {
  const spans = fc.array(fc.record({ start: fc.nat(30), end: fc.nat(30) }));
  fc.assert(
    fc.property(fc.string({ maxLength: 25 }), spans, (text, given) => {
      const pieces = piecesOf(text, given);
      expect(joined(pieces)).toBe(text);
      expect(pieces.flatMap((piece) => piece.text.split('').map(() => piece.kind === 'marked'))).toEqual(
        text.split('').map((_, at) => given.some(({ start, end }) => start <= at && at < end)),
      );
    }),
    { seed: 1 },
  );
});

test('shortening a long message keeps the abuse at its end', () => {
  const text = `${'filler '.repeat(10_000)}loser`;
  const short = shortened(piecesOf(text, [{ start: text.length - 5, end: text.length }]), 700);
  expect(short.at(-1)).toEqual({ text: 'loser', kind: 'marked' });
  expect(joined(short).length).toBeLessThan(700);
});
