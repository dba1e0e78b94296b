import { tokenize } from '@upstander/text';
import { lstmTerms } from './lstm.terms';

const ranks = new Map('a so ever person worst per son'.split(' ').map((word, rank) => [word, rank]));
const wordsOf = (text) => lstmTerms(tokenize(text), ranks).map((term) => term.text);

test('links and mentions become the words that the paper gives them', () => {
  expect(wordsOf('@wren see https://example.com/a')).toEqual(['username', 'see', 'url']);
});

test('a hashtag is cut into its likeliest words, when it can be', () => {
  expect(wordsOf('#WorstPersonEver #xyzzy worstperson')).toEqual([
    'worst',
    'person',
    'ever',
    'xyzzy',
    'worstperson',
  ]);
});
