import fc from 'fast-check';
import { estimate, estimateShare } from './estimate';
import { accuracy, auc, f1, mean, overlapF1, precision, recall, spearman, valueOf } from './metrics';

const judgement = fc.record({ positive: fc.boolean(), flagged: fc.boolean(), score: fc.nat(5) });
const judged = (positive, flagged, times) => Array(times).fill({ positive, flagged, score: 0 });

test('precision, recall, F1 and accuracy follow from the confusion table', () => {
  const rows = [
    judged(true, true, 6),
    judged(false, true, 2),
    judged(true, false, 4),
    judged(false, false, 8),
  ];
  const values = [precision, recall, f1, accuracy].map((metric) => valueOf(metric(rows.flat())));
  expect(values).toEqual([0.75, 0.6, 2 / 3, 0.7]);
});

test('AUC is the share of pairs in the right order, a tie counting as half', () => {
  fc.assert(
    fc.property(fc.array(judgement, { maxLength: 30 }), (rows) => {
      const pairs = rows
        .filter((row) => row.positive)
        .flatMap((a) => rows.filter((b) => !b.positive).map((b) => (Math.sign(a.score - b.score) + 1) / 2));
      expect(valueOf(auc(rows)).toFixed(9)).toBe(valueOf(mean(pairs)).toFixed(9));
    }),
    { seed: 1 },
  );
});

test('counting a row twice is the same as listing it twice', () => {
  const rows = [3, 1, 2, 2, 5].map((score, row) => ({ score, positive: row % 2 === 0, flagged: false }));
  const listed = [rows[0], rows[0], rows[2], rows[3], rows[3]];
  expect(auc(rows).of([2, 0, 1, 2, 0])).toBeCloseTo(valueOf(auc(listed)));
});

test('Spearman gives tied values the mean of their ranks', () => {
  expect(valueOf(spearman([1, 2, 3, 4, 5], [5, 6, 7, 8, 7]))).toBeCloseTo(0.8208, 4);
});

test('span F1 rewards finding nothing only when there is nothing to find', () => {
  expect(overlapF1(new Set(), new Set())).toBe(1);
  expect(overlapF1(new Set(), new Set([1]))).toBe(0);
  expect(overlapF1(new Set([1, 2]), new Set([2, 3]))).toBe(0.5);
});

test('the bootstrap interval of a mean agrees with the normal approximation', () => {
  const { value, low, high } = estimate(mean(Array.from({ length: 400 }, (_, row) => row % 2)));
  expect(value).toBe(0.5);
  expect(low).toBeCloseTo(0.451, 1.8);
  expect(high).toBeCloseTo(0.549, 1.8);
});

test('a figure that the rows cannot define has no estimate', () => {
  expect(estimate(auc(judged(true, true, 5)))).toBeNull();
  expect(estimateShare([])).toBeNull();
});

test('seeing no failure in a small sample does not claim that there are none', () => {
  expect(estimateShare(Array(20).fill(false))).toMatchObject({ value: 0, high: expect.closeTo(0.161, 3) });
});
