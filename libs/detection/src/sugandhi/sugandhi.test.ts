import { tokenize } from '@upstander/text';
import { sentimentOf } from './senti-net';
import { voteOnSeverity } from './sugandhi.reader';

test("polarity is the words' AFINN-111 values over the number of words", () => {
  // bad is -3 and nice is 3.
  expect(sentimentOf(tokenize('bad bad day, nice dog')).polarity).toBe(-3 / 5);
});

test('a listed phrase counts in place of its words', () => {
  expect(sentimentOf(tokenize('not good')).polarity).toBe(-2 / 2);
});

test('severity goes to the class with most votes, and a tie to the strongest', () => {
  expect(voteOnSeverity([0.1, -3, -0.1])).toBe('medium');
  expect(voteOnSeverity([0.1, -0.1, 2])).toBe('high');
});
