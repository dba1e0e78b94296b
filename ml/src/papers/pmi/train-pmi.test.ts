import { relevancesIn } from './train-pmi';

test('a phrase is relevant to the category whose seeds it keeps company with', () => {
  const texts = [
    ...Array(500).fill('stupid pond life'),
    ...Array(500).fill('punch today'),
    ...Array(1000).fill('lunch today'),
  ];
  const relevances = relevancesIn(texts, { abusive: ['stupid'], violent: ['punch'] });
  const [abusive, violent] = relevances.get('pond life');
  // It always comes with a seed that is in a quarter of the messages: log2(4), less a little for the prior.
  expect(abusive).toBeCloseTo(1.81);
  expect(violent).toBeLessThan(0);
  expect(relevances.has('lunch')).toBe(false);
});
