import { marginOf } from '@upstander/detection/papers';
import { fitNaiveBayes, fitNeighbours, fitSvm, fitTfIdf } from './classifiers';

test('the SVM reaches the optimum of its objective', () => {
  // With x = ±1 the objective is w²/2 + 2(1 - w)², least at w = 0.8.
  const samples = [1, -1].map((x) => ({ vector: { columns: [0], values: [x] }, positive: x > 0 }));
  expect([...fitSvm(samples, 1)]).toEqual([expect.closeTo(0.8, 2), expect.closeTo(0, 2)]);
});

test('each classifier carries a word over to a new message', () => {
  const documents = ['ugli', 'love'].flatMap((word) => [...'abcdef'].map((other) => [word, other]));
  const tfIdf = fitTfIdf(documents);
  const samples = documents.map((words) => ({
    vector: tfIdf.vectorOf(words),
    positive: words[0] === 'ugli',
  }));
  const linear = (fit) => (vector) => marginOf(fit(samples, tfIdf.words.length), vector);
  for (const margin of [linear(fitSvm), linear(fitNaiveBayes), fitNeighbours(samples, tfIdf.words.length)]) {
    expect(margin(tfIdf.vectorOf(['ugli', 'unseen']))).toBeGreaterThan(0);
    expect(margin(tfIdf.vectorOf(['love', 'a']))).toBeLessThan(0);
  }
});
