import fc from 'fast-check';
import { excerptOf } from './excerpt';

test('wherever the abuse is in a long message, the excerpt is short and marks the same words', () => {
  fc.assert(
    fc.property(fc.nat(2_000), fc.nat(2_000), (before, after) => {
      const text = `${'😀'.repeat(before)} loser ${'x'.repeat(after)}`;
      const start = text.indexOf('loser');
      const excerpt = excerptOf(text, [{ start, end: start + 5 }]);
      expect(excerpt.spans.map((span) => excerpt.text.slice(span.start, span.end))).toEqual(['loser']);
      expect(excerpt.text.length).toBeLessThan(300);
      expect(excerpt.text.isWellFormed()).toBe(true);
    }),
    { seed: 1 },
  );
});
