import { verdictSchema } from '@upstander/contracts';
import fc from 'fast-check';
import { correctedDetector } from '../correction';
import { correctionByPhrases, faultOfPhrase } from './with-phrases';
import { wordListDetector } from './word-list.fixture';

const withPhrases = (model, phrases) => correctedDetector(model.name, model, correctionByPhrases(phrases));
const base = wordListDetector({ kill: ['high', 0.95], idiot: ['medium', 0.7], loser: ['low', 0.5] });
const detector = withPhrases(base, {
  allowed: ['Losers Club', 'pond life project', 'hurt myself laughing'],
  forbidden: ['pond life', 'glorp', '🐀', 'きもい'],
});

test('an allowed phrase is harmless, in any case', () => {
  expect(detector.classify('welcome to the LOSERS club!').bullying).toBe(false);
});

test('an allowed phrase hides no attack elsewhere, and the spans still point at it', () => {
  const text = '😀 losers club is for you, idiot';
  const { severity, spans } = detector.classify(text);
  expect(severity).toBe('medium');
  expect(spans.map(({ start, end }) => text.slice(start, end))).toEqual(['idiot']);
});

test('a phrase does not match across two sentences, or inside a word', () => {
  expect(detector.classify('you are all losers. Club starts at six').bullying).toBe(true);
  expect(detector.classify('the glorpington bus').bullying).toBe(false);
});

test('an allowed phrase never takes away an offer of help', () => {
  expect(detector.classify('I hurt myself laughing').selfHarm).toBe(true);
});

test.each([
  'GLORP',
  'gl0rp',
  'glooooorp',
  'ｇｌｏｒｐ',
  'gl\u200borp',
  'glоrp',
  'Pond,  life',
  '🐀',
  'きもい',
])('the forbidden phrase is found in %j', (phrase) => {
  const verdict = detector.classify(`hello ${phrase} there`);
  expect(verdict).toMatchObject({ severity: 'low', spans: [{ start: 6, end: 6 + phrase.length }] });
  expect(verdict.matches).toHaveLength(1);
});

test('a forbidden phrase is excused only where it lies inside an allowed one', () => {
  expect(detector.classify('our pond life project').bullying).toBe(false);
  expect(detector.classify('you are pond life, says our pond life project').spans).toEqual([
    { start: 8, end: 17 },
  ]);
});

test('a forbidden phrase neither softens a verdict nor makes the model surer of it', () => {
  expect(detector.classify('glorp idiot')).toMatchObject({ severity: 'medium', score: 0.7 });
});

test('a phrase that would match nothing, or nearly everything, cannot be listed', () => {
  expect(['?!', 'you are', 'you muppet'].map(faultOfPhrase)).toEqual([
    expect.stringContaining('no word'),
    expect.stringContaining('everyday words'),
    undefined,
  ]);
});

test('any phrases and any text give a whole verdict', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b ', ' ', '.', '\0', '\ud83d', '😀', 'idiot', '1') });
  fc.assert(
    fc.property(fc.array(text), fc.array(text), text, (allowed, forbidden, message) => {
      const verdict = verdictSchema.parse(withPhrases(base, { allowed, forbidden }).classify(message));
      expect(verdict.spans.every(({ start, end }) => start < end && end <= message.length)).toBe(true);
    }),
    { seed: 1 },
  );
});
