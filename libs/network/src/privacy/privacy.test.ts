import fc from 'fast-check';
import { keyPhrases } from '../phrases/key-phrases';
import { applyMasks, findMasks, NameList, possibleIds } from './masking';
import { pseudonymFor } from './pseudonym';

const classmates = new NameList(['Zoë Lane', 'kit', '田中']);
const mask = (text, parties = ['maya_k11']) => applyMasks(text, findMasks(text, parties, [classmates])).text;

test.each([
  ['@any.one, you too', '[someone], you too'],
  ['MAYA_K11 and maya k 11 and mayak11', '[someone] and [someone] and [someone]'],
  ["Maya's bag, #ihatemaya_k11", "[someone]'s bag, #ihate[someone]"],
  ['ask zoe lane or Kit in the kitchen', 'ask [someone] or [someone] in the kitchen'],
  ['k\u200bit', '[someone]'],
  ['田中はばか', '[someone]はばか'],
  ['mail a.b@example.org or ring 07700 900123', 'mail [email] or ring [number]'],
  ['see https://example.org/u/sam and example.org/sam', 'see [link] and [link]'],
])('%s is masked', (text, masked) => {
  expect(mask(text)).toBe(masked);
});

test('no id of a party survives masking, whatever it is made of', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (id) => {
      fc.pre(id.trim() !== '' && !'[someone] [number] [link] [email] \t'.includes(id));
      expect(mask(`\t${id}\t`, [id])).not.toContain(id);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test('spans still mark the same words after masking', () => {
  const text = '@a_very_long_handle is a loser, kit';
  const masked = applyMasks(text, findMasks(text, [], [classmates]), [
    { start: 25, end: 30 },
    { start: 3, end: 22 },
  ]);
  expect(masked.spans.map(({ start, end }) => masked.text.slice(start, end))).toEqual([
    'loser',
    '[someone] is',
  ]);
});

test('a word that could be an id is offered in its usual spellings', () => {
  expect(possibleIds('you and SAM.b!')).toEqual(['SAM.b', 'sam.b', 'Sam.b']);
});

test('no two numbers share a pseudonym', () => {
  expect(new Set(Array.from({ length: 20_000 }, (_, number) => pseudonymFor(number))).size).toBe(20_000);
});

describe('key phrases', () => {
  const phrasesOf = (...said) =>
    keyPhrases(said.map(([author, text]) => ({ author, text, masks: findMasks(text, [], [classmates]) })));

  test('a shared topic is given whole, and not again word by word', () => {
    expect(phrasesOf(['a', 'Is the science fair today?'], ['b', 'Science fair is tomorrow, lol'])).toEqual([
      { phrase: 'science fair', messages: 2 },
    ]);
  });

  test("one person's own words and people's names are never phrases", () => {
    expect(
      phrasesOf(['a', 'secret diary'], ['a', 'secret diary'], ['a', 'Kit, @sam'], ['b', 'kit @sam']),
    ).toEqual([]);
  });
});
