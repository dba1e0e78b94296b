import { merged } from './concern';

const concern = {
  author: 'ash',
  target: 'kit',
  source: 'held',
  severity: 'low',
  score: 0.5,
  messageSeqs: [1],
};

test('concerns about the same two people merge into the gravest, with every message and source', () => {
  const concerns = [
    concern,
    { ...concern, target: 'wren' },
    { ...concern, source: 'sanction', severity: 'high', messageSeqs: [2], nothingNew: true },
    { ...concern, messageSeqs: [1, 3], nothingNew: true },
  ];
  expect(merged(concerns)).toMatchObject([
    {
      target: 'kit',
      severity: 'high',
      sources: ['sanction', 'held'],
      messageSeqs: [1, 2, 3],
      bringsNews: true,
    },
    { target: 'wren', severity: 'low', sources: ['held'], messageSeqs: [1] },
  ]);
});
