import fc from 'fast-check';
import { wordListDetector } from '../phrases/word-list.fixture';
import { adaptationOf, cuesOf, parseAdaptation } from './adaptation';
import { adaptedDetector } from './adapted';

const base = wordListDetector({ kill: ['high', 0.95], idiot: ['medium', 0.8], noob: ['low', 0.6] });
const adapted = (weights, over = base) =>
  adaptedDetector('adapted-1', over, adaptationOf('default', Object.entries(weights)));

test('a word learnt as hurtful flags a message as low, and is its span', () => {
  expect(adapted({ glorp: 6 }).classify('what a Glorp')).toMatchObject({
    severity: 'low',
    spans: [{ start: 7, end: 12 }],
    model: 'adapted-1',
  });
});

test('a message with nothing learnt in it keeps its verdict', () => {
  for (const text of ['', 'good morning', 'idiot']) {
    expect(adapted({ glorp: 6 }).classify(text)).toEqual({ ...base.classify(text), model: 'adapted-1' });
  }
});

test('a word learnt as harmless excuses itself, and no attack beside it', () => {
  const detector = adapted({ noob: -6, gg: -6 });
  expect(detector.classify('gg noob').bullying).toBe(false);
  expect(detector.classify('gg noob, you idiot')).toMatchObject({ severity: 'medium', score: 0.8 });
});

test('a grave message can be left to a moderator, but not cleared', () => {
  expect(adapted({ kill: -9 }).classify('I will kill you')).toMatchObject({ severity: 'high', score: 0.35 });
});

test('learnt words do not flag someone who is asking for help', () => {
  expect(adapted({ hurt: 9 }).classify('I want to hurt myself')).toMatchObject({
    bullying: false,
    selfHarm: true,
  });
});

test('mild words spread over a long text do not add up to a flag', () => {
  const words = [...'abcdefgh'].map((letter) => `mild${letter}`);
  const detector = adapted(Object.fromEntries(words.map((word) => [word, 1])));
  expect(detector.classify(words.join(' ')).bullying).toBe(true);
  expect(detector.classify(words.join(' plain words'.repeat(30) + ' ')).bullying).toBe(false);
});

test('whatever is learnt, no sanction becomes likelier or harsher', () => {
  const word = fc.constantFrom('kill', 'idiot', 'noob', 'gg', 'glorp');
  const weights = fc.dictionary(word, fc.double({ min: -9, max: 9, noNaN: true }));
  fc.assert(
    fc.property(weights, fc.array(word), (learnt, words) => {
      const [before, after] = [base, adapted(learnt)].map((detector) => detector.classify(words.join(' ')));
      expect(after.bullying).toBe(after.severity !== 'none');
      if (after.severity === 'none' || after.severity === 'low') return;
      expect(after.severity).toBe(before.severity);
      expect(after.score).toBeLessThanOrEqual(before.score);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('identity words, mentions and everyday words are never cues', () => {
  expect(cuesOf('@wren you are a gay glorp, you muppet').map(({ text }) => text)).toEqual([
    'glorp',
    'muppet',
    'you muppet',
  ]);
});

test('an adaptation stored in format 1 works over base weights that it never saw', () => {
  const stored = JSON.parse('{"format":1,"base":"default","weights":[["pond life",6],["noob",-4]]}');
  const later = wordListDetector({ noob: ['low', 0.8], muppet: ['low', 0.5] }, 0.001);
  const detector = adaptedDetector('adapted-1', later, parseAdaptation(stored));
  const texts = ['utter pond life', 'noob', 'muppet', 'hello'];
  expect(texts.map((text) => detector.classify(text).bullying)).toEqual([true, false, true, false]);
});

test.each([
  null,
  { format: 2, base: 'default', weights: [] },
  { format: 1, base: 'default', weights: [['a']] },
])('the stored form %j is refused', (stored) =>
  expect(() => parseAdaptation(stored)).toThrow('damaged, or newer'),
);
