import fc from 'fast-check';
import { tokenize } from './tokenize';

const textsOf = (text) => tokenize(text).map((token) => token.text);
const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."ab @$!*.\n'1"),
    fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
    fc.constantFrom('😀', '𝐚', '\u200d'),
  ),
});

test('words are lower-cased and keep their inner apostrophes', () => {
  expect(textsOf("You’re “GREAT”, 'Sam'!!!")).toEqual([
    "you're",
    '"',
    'great',
    '"',
    ',',
    "'",
    'sam',
    "'",
    '!',
  ]);
});

test.each(['ｉｄｉｏｔ', 'іdіоt', 'id\u200diot', 'ídìöt', '𝐢𝐝𝐢𝐨𝐭', 'ⓘⓓⓘⓞⓣ', 'ɪᴅɪᴏᴛ', 'i̷d̷i̷o̷t̷', 'id\0iot'])(
  '%j reads as plain letters',
  (word) => {
    expect(textsOf(word)).toEqual(['idiot']);
  },
);

test('Russian beside English stays Russian', () => {
  expect(textsOf('hello привет')).toEqual(['hello', 'привет']);
});

test('a sign belongs to a word only where it could be a letter', () => {
  expect(textsOf('b!tch a$$ $tupid f*** wow!')).toEqual(['b!tch', 'a$$', '$tupid', 'f***', 'wow', '!']);
});

test('links, mentions, numbers and emoji are told from words', () => {
  expect(tokenize('see https://example.com/a?b=c @sam 42 🎉').map(({ kind }) => kind)).toEqual([
    'word',
    'link',
    'mention',
    'number',
    'emoji',
  ]);
});

test('a script without spaces gives a token a letter', () => {
  expect(textsOf('今日はok')).toEqual(['今', '日', 'は', 'ok']);
});

test('tokens are in order, never overlap and never split a surrogate pair', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      let previousEnd = 0;
      for (const { start, end } of tokenize(text)) {
        expect(start).toBeGreaterThanOrEqual(previousEnd);
        expect(end).toBeGreaterThan(start);
        expect(end).toBeLessThanOrEqual(text.length);
        for (const edge of [start, end]) expect(text.codePointAt(edge - 1) ?? 0).toBeLessThanOrEqual(0xffff);
        previousEnd = end;
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('NUL, U+FFFD and half a surrogate pair give the same tokens', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(tokenize(text.toWellFormed().replaceAll('\0', '\uFFFD'))).toEqual(tokenize(text));
    }),
    { seed: 2, numRuns: 500 },
  );
});
