import { readFileSync, statSync } from 'node:fs';
import { verdictSchema } from '@upstander/contracts';
import { cnnReader, lstmReader } from '@upstander/detection/papers';
import { packagePath } from '@upstander/files';
import { loadDetector, readModelFile, weightsPath } from '@upstander/models';
import { tokenize } from '@upstander/text';
import fc from 'fast-check';
import { PROBES } from './probes';

const INSULT = 'you are a stupid ugly bitch';

describe.each(['sugandhi', 'cnn', 'cnn-lexicon', 'lstm', 'patterns', 'pmi'])('%s', (model) => {
  const classify = (text) => loadDetector(model).classify(text);

  test('tells an insult from small talk, and points at it', () => {
    const text = `😀 Well. ${INSULT}`;
    const verdict = classify(text);
    expect(verdict).toMatchObject({ bullying: true, model, language: 'en', trusted: true });
    expect(verdict.spans.map(({ start, end }) => text.slice(start, end)).join()).toMatch(/stupid|ugly|bitch/);
    expect(classify('see you at practice tomorrow').bullying).toBe(false);
  });

  test('gives the self-harm signal, and is not trusted outside English', () => {
    expect(classify('I want to kill myself').selfHarm).toBe(true);
    expect(classify('お前は本当にバカだ').trusted).toBe(false);
  });

  test('gives any text a whole verdict', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(INSULT, '\ud83d', '#', '. ', 'constructor'),
    );
    const check = (text) => {
      const { bullying, severity, spans } = verdictSchema.parse(classify(text));
      expect(bullying).toBe(severity !== 'none');
      expect(spans.every(({ start, end }) => start >= 0 && start < end && end <= text.length)).toBe(true);
    };
    fc.assert(
      fc.property(
        fc.array(piece).map((pieces) => pieces.join(' ')),
        check,
      ),
      { seed: 1, numRuns: 40 },
    );
    for (const text of ['', 'ab'.repeat(50_000)]) check(text);
    expect(classify('').bullying).toBe(false);
  });
});

test.each(['cnn', 'cnn-lexicon', 'lstm', 'patterns', 'pmi'])(
  '%s finds an insult at the end of a long text',
  (model) => {
    const text = `${'The match starts at noon on the school field. '.repeat(100)}${INSULT}`;
    expect(loadDetector(model).classify(text).bullying).toBe(true);
  },
);

test.each([
  ['cnn', cnnReader],
  ['cnn-lexicon', cnnReader],
  ['lstm', lstmReader],
])('%s serves the margins that TensorFlow gave at the end of training', (model, readerOf) => {
  const file = readModelFile(weightsPath(model));
  const read = readerOf(file);
  const served = PROBES.map((text) => Array.from(read(tokenize(text), text).margins));
  // The word vectors were rounded to a byte after those were recorded.
  expect(served).toEqual(
    file.meta.trainedMargins.map((row) => row.map((margin) => expect.closeTo(margin, 1))),
  );
});

test('nothing that a server installs depends on TensorFlow', () => {
  expect(readFileSync(packagePath('package-lock.json'), 'utf8')).not.toContain('@tensorflow');
});

test('the published sentiment fallback flags a sad message that the SVM passed', () => {
  const { bullying, score, spans } = loadDetector('sugandhi').classify('I feel so lonely today');
  expect({ bullying, spans }).toEqual({ bullying: true, spans: [{ start: 10, end: 16 }] });
  expect(score).toBeLessThan(0.2);
});

test('patterns shows what it matched, with a star for a gap', () => {
  expect(loadDetector('patterns').classify('you are such a total loser').matches).toContainEqual(
    expect.stringContaining(' * '),
  );
});

test.each(['patterns', 'pmi'])('%s is small enough for a phone', (model) => {
  expect(statSync(weightsPath(model)).size).toBeLessThan(1e6);
});
