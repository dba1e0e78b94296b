import { labelOfSuggestion } from './suggestion-label';

test.each([
  [{ insult: 1 }, [true]],
  [{ toxic: 0 }, [false]],
  [{ APPROVED: 1 }, [false]],
  [{ toxic: 1 }, []],
  [{ threat: 0 }, []],
  [{ DELETED: 1 }, []],
])('the suggested scores %j give the labels %j', (scores, labels) => {
  expect([{ text: 'hm', scores }].flatMap(labelOfSuggestion).map(({ bullying }) => bullying)).toEqual(labels);
});
