import { cascade } from '@upstander/detection';
import { fitBlend } from './fit-blend';
import { fitSvm, marginOf, VectorBuilder } from './linear-svm';
import { Random } from './random';
import { learnVocabulary } from './vocabulary';
import { writtenRows } from './written-rows';

test('the SVM finds the one feature that matters, the same way every time', () => {
  const random = new Random();
  const builder = new VectorBuilder(64);
  const examples = Array.from({ length: 200 }, (_, at) => {
    if (at % 2 === 0) builder.add(0);
    for (let noise = 0; noise < 4; noise++) builder.add(1 + Math.floor(random.next() * 63));
    return { vector: builder.take(0.5), target: at % 2 === 0 ? 1 : -1, weight: 1 };
  });
  const fit = () => fitSvm(examples.slice(0, 150), { buckets: 64, cost: 0.5 });
  const model = fit();
  expect(examples.slice(150).filter(({ vector, target }) => marginOf(model, vector) * target <= 0)).toEqual(
    [],
  );
  expect(fit()).toEqual(model);
});

test('the SVM converges when one feature recurs many times in a text', () => {
  const builder = new VectorBuilder(4);
  const examples = [1, -1].map((target, bucket) => {
    for (let again = 0; again < 50; again++) builder.add(bucket);
    return { vector: builder.take(1), target: 0.5 * target, weight: 1 };
  });
  const model = fitSvm(examples, { buckets: 4, cost: 1 });
  expect(examples.map(({ vector }) => marginOf(model, vector))).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(-0.5),
  ]);
});

test('a blend is calibrated to the first set, whatever the base rate of the others', () => {
  const examples = Object.entries({ first: -1, second: 2 }).flatMap(([set, offset]) =>
    Array.from({ length: 41 }, (_, at) => (at - 20) / 10).map((signal) => ({
      signals: [signal],
      target: cascade.sigmoid(2 * signal + offset),
      weight: 1,
      set,
    })),
  );
  const { weights, bias } = fitBlend(examples, { loss: 'logistic', hiddenUnits: 0, decay: 0 });
  expect(weights[0]).toBeCloseTo(2, 1);
  expect(bias).toBeCloseTo(-1, 1);
});

test('the vocabulary sets names apart and leaves out stretched and rare spellings', () => {
  const texts = [...Array(5).fill('Then we saw Priya, sooo fun'), 'rare'];
  expect(learnVocabulary(texts)).toEqual({ words: ['fun', 'saw', 'then', 'we'], names: ['priya'] });
});

test('every written template is filled in completely', () => {
  expect(writtenRows(3).filter(({ text }) => /[{}|]/.test(text))).toEqual([]);
});
