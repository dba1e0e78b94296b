import { tokenize } from '@upstander/text';
import { cnnTerms } from './cnn.terms';

test('a tweet is reduced to stems, emoticon words and placeholders', () => {
  const text = 'RT @wren loooosers crying :-) <33 #fail привет https://example.com';
  expect(cnnTerms(tokenize(text), text).map((term) => term.text)).toEqual(
    '<mention> looser cry smile heart <hashtag>'.split(' '),
  );
});
