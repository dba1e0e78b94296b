import type { Token } from '@upstander/text';
import { plainSpelling, stemOf, type Term, termAt } from '../heads/terms';

const EMOTICON = /(?:[:;=]['-]?(?:(?<smile>[)\]d]+)|(?<frown>[([]+)|(?<wink>p+))|(?<heart><3+))(?![a-z\d])/iy;

function emoticonAt(text: string, start: number): Term | undefined {
  EMOTICON.lastIndex = start;
  const groups: Record<string, string | undefined> | undefined = EMOTICON.exec(text)?.groups;
  const name = groups && Object.keys(groups).find((key) => groups[key]);
  return name ? { text: name, start, end: EMOTICON.lastIndex } : undefined;
}

/**
 * Huang et al.'s preprocessing: emoticons become words, hashtags and mentions only say that they were there,
 * links, `RT` and words in other scripts go, and what is left is stemmed.
 */
export function cnnTerms(tokens: readonly Token[], text: string): Term[] {
  const terms: Term[] = [];
  for (const [place, token] of tokens.entries()) {
    if (token.start < (terms.at(-1)?.end ?? 0) || token.kind === 'link' || token.text === 'rt') continue;
    const next = tokens[place + 1];
    if (token.text === '#' && next?.kind === 'word' && next.start === token.end) {
      terms.push({ text: '<hashtag>', start: token.start, end: next.end });
    } else if (token.kind === 'mention') terms.push(termAt(token, '<mention>'));
    else if (token.kind === 'mark') terms.push(emoticonAt(text, token.start) ?? token);
    else if (token.kind !== 'word') terms.push(token);
    else if (/[a-z]/.test(token.text)) terms.push(termAt(token, stemOf(plainSpelling(token.text))));
  }
  return terms;
}
