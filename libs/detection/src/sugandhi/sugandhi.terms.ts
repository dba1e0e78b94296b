import type { Token } from '@upstander/text';
import { isWord, stemOf, type Term, termAt } from '../heads/terms';

/** The paper does not give its list. Like the usual English ones, this drops "you" and "not". */
const STOP_WORDS = new Set(
  `a about above after again against all am an and any are as at be because been before being below between both
  but by can did do does doing down during each few for from further had has have having he her here hers herself him
  himself his how i if in into is it its itself just me more most my myself no nor not now of off on once only or
  other our ours ourselves out over own same she should so some such than that the their theirs them themselves
  then there these they this those through to too under until up very was we were what when where which while who
  whom why will with you your yours yourself yourselves`.split(/\s+/),
);

/** The paper's preprocessing: no stop words, no special characters, and stems. */
export function sugandhiTerms(tokens: readonly Token[]): Term[] {
  return tokens.filter(isWord).flatMap((token) => {
    const word = token.text.replace(/[^\p{L}\p{N}]/gu, '');
    return word.length < 2 || STOP_WORDS.has(word) ? [] : termAt(token, stemOf(word));
  });
}
