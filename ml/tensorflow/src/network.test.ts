import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '@upstander/models';
import { tokenize } from '@upstander/text';
import { PROBES } from '../../src/papers/probes';
import { learnVectors } from '../../src/papers/vectors/skip-gram';

const isInstalled = existsSync(join(__dirname, '../node_modules/@tensorflow/tfjs'));

(isInstalled ? describe : describe.skip)('with TensorFlow.js installed in ml/tensorflow', () => {
  beforeAll(async () => (await import('./backend')).startTensorFlow());

  test.each(['cnn', 'cnn-lexicon', 'lstm'])(
    '%s learns, and is served with the margins that it learnt',
    async (name) => {
      const { initialState, Network } = await import('./network');
      const recipe = (await import('./recipes')).RECIPES[name];
      const sentences = PROBES.map((text) => recipe.wordsOf(text, new Map()));
      const vectors = learnVectors(Array(4).fill(sentences.slice(0, -2)).flat(), {
        ...recipe.shape,
        dimensions: 8,
      });
      const network = new Network(
        recipe.graph,
        initialState(recipe.graph, vectors),
        recipe.lexiconOf(vectors.words),
      );
      const lessons = ['you are a stupid loser', 'see you at practice tomorrow'].map((text, row) => ({
        words: recipe.wordsOf(text, new Map()),
        targets: [1 - row, ...Array(7).fill(NaN)],
      }));
      const random = seeded(1);
      network.learn([{ ...lessons[1], words: ['hi'] }], 1, random);
      for (let step = 0; step < 25; step++) network.learn(lessons, 1, random);
      expect(lessons.map(({ words }) => network.margins(words)[0] > 0)).toEqual([true, false]);

      const read = recipe.reader(network.toFile(recipe.kind, name));
      const ranks = new Map(vectors.words.map((word, rank) => [word, rank]));
      for (const text of PROBES) {
        const trained = network.margins(recipe.wordsOf(text, ranks));
        expect([...read(tokenize(text), text).margins]).toEqual(
          trained.map((margin) => expect.closeTo(margin, 1)),
        );
      }
    },
  );
});
