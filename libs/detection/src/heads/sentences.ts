import { endsSentence, type Token } from '@upstander/text';
import { isWord, passagesOf, plainSpelling, stemOf, type Term, termAt } from './terms';

/** Text with no punctuation is cut here, so that its length alone cannot add up to a score. */
const LONGEST_SENTENCE = 30;

/** Each sentence's stems and emoji: the elements of both of Lempa et al.'s methods. */
export function sentencesOf(tokens: readonly Token[]): (readonly Term[])[] {
  const sentences: Term[][] = [[]];
  for (const token of tokens) {
    const sentence = sentences.at(-1)!;
    if (isWord(token)) sentence.push(termAt(token, stemOf(plainSpelling(token.text))));
    else if (token.kind === 'emoji') sentence.push(token);
    else if (endsSentence(token) && sentence.length > 0) sentences.push([]);
  }
  return sentences.filter(({ length }) => length > 0).flatMap((terms) => passagesOf(terms, LONGEST_SENTENCE));
}
