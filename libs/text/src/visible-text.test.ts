import fc from 'fast-check';
import { quotedBlocksOf, visibleText } from './visible-text';

test.each([
  ['you <b>lo</b>ser', 'you loser'],
  ['[color=red]hi[/color] &amp; bye', 'hi & bye'],
  ['§chello ||there||', 'hello there'],
  ['<@123> look', '@user look'],
  ['R&B is < jazz, I <3 it', 'R&B is < jazz, I <3 it'],
  ['<a title="I will hurt you">', '<a title="I will hurt you">'],
])('%j is seen as %j', (sent, seen) => {
  expect(visibleText(sent).text).toBe(seen);
});

test('each visible letter is found again in the text as sent', () => {
  const unit = fc.constantFrom('x', 'y', ' ', '<b>', '</i>', '&amp;', '||', '<br>', '<', '[', '😀');
  fc.assert(
    fc.property(fc.string({ unit }), (sent) => {
      const visible = visibleText(sent);
      for (const { 0: letter, index } of visible.text.matchAll(/[xy😀]/gu)) {
        const { start, end } = visible.locate(index, index + letter.length);
        expect(sent.slice(start, end)).toBe(letter);
      }
    }),
    { seed: 1 },
  );
});

test('quoted blocks are found, and an emoticon is not one', () => {
  const sent = '> first\n>:( mine [quote]second[/quote]';
  expect(quotedBlocksOf(sent).map(({ start, end }) => sent.slice(start, end))).toEqual([
    '> first',
    '[quote]second[/quote]',
  ]);
});
