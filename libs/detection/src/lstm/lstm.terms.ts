import type { Token } from '@upstander/text';
import { plainSpelling, type Term, termAt } from '../heads/terms';

const LONGEST_HASHTAG = 60;

/**
 * The likeliest way to cut a hashtag into known words, taking a word's chance to fall with its rank
 * (Zipf's law). A hashtag that cannot be cut stays whole.
 */
export function splitHashtag(hashtag: string, ranks: ReadonlyMap<string, number>): string[] {
  if (hashtag.length > LONGEST_HASHTAG) return [hashtag];
  const best: ({ cost: number; words: string[] } | undefined)[] = [{ cost: 0, words: [] }];
  for (let end = 1; end <= hashtag.length; end++) {
    for (let start = 0; start < end; start++) {
      const word = hashtag.slice(start, end);
      const rank = ranks.get(word);
      const before = best[start];
      if (rank === undefined || !before || (word.length === 1 && !'aiu'.includes(word))) continue;
      const cost = before.cost + Math.log(10 * (rank + 1));
      if (cost < (best[end]?.cost ?? Infinity)) best[end] = { cost, words: [...before.words, word] };
    }
  }
  return best[hashtag.length]?.words ?? [hashtag];
}

/** Menini et al.'s preprocessing: a link is `url`, a mention is `username`, and a hashtag is its words. */
export function lstmTerms(tokens: readonly Token[], ranks: ReadonlyMap<string, number>): Term[] {
  return tokens.flatMap((token, place) => {
    if (token.kind === 'link') return termAt(token, 'url');
    if (token.kind === 'mention') return termAt(token, 'username');
    if (token.kind !== 'word') return token.text === '#' ? [] : token;
    const word = plainSpelling(token.text);
    const before = tokens[place - 1];
    const isHashtag = before?.text === '#' && before.end === token.start;
    return (isHashtag ? splitHashtag(word, ranks) : [word]).map((part) => termAt(token, part));
  });
}
