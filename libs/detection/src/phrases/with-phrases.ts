import type { Span, Verdict } from '@upstander/contracts';
import { type Correction, correctedClassifier } from '../correction';
import type { Classifier } from '../detector';
import { joinSpans } from '../heads/terms';
import { blank } from './blank';
import { SMALL_WORDS } from './neutral-words';
import { PhraseList, type PhraseMatch, phraseTokens, wordsOfPhrase } from './phrase-list';

export interface Phrases {
  readonly allowed: readonly string[];
  readonly forbidden: readonly string[];
}

/** High enough that a draft is sent back, and too low to sanction alone. */
const FORBIDDEN_SCORE = 0.6;

/** Why a phrase cannot be listed, if it cannot. */
export function faultOfPhrase(phrase: string): string | undefined {
  const words = wordsOfPhrase(phrase);
  if (words.length === 0) return 'has no word or emoji to match';
  if (words.every((word) => SMALL_WORDS.has(word)))
    return 'has only everyday words, so it would match too much';
  return undefined;
}

/** The model reads the rest of the message, so an attack beside an allowed phrase is still found. */
function allow(verdict: Verdict, rest: Verdict): Verdict {
  // Taking words out can also make an attack where there was none, as when they hold a "not".
  const isWorse = rest.bullying && !verdict.bullying;
  if (isWorse || (rest.bullying === verdict.bullying && rest.score > verdict.score)) return verdict;
  return { ...rest, selfHarm: verdict.selfHarm, language: verdict.language, trusted: verdict.trusted };
}

function forbid(verdict: Verdict, found: readonly PhraseMatch[]): Verdict {
  if (found.length === 0) return verdict;
  return {
    ...verdict,
    ...(!verdict.bullying && {
      bullying: true,
      severity: 'low',
      score: Math.max(verdict.score, FORBIDDEN_SCORE),
    }),
    spans: joinSpans([...verdict.spans, ...found]),
    matches: [...new Set([...(verdict.matches ?? []), ...found.map(({ phrase }) => phrase)])],
  };
}

/** Drops the matches that lie inside an allowed one. Both lists are in order of their ends. */
function outside(matches: readonly PhraseMatch[], allowed: readonly Span[]): PhraseMatch[] {
  let earliestStart = Infinity;
  let next = allowed.length - 1;
  return matches
    .toReversed()
    .filter(({ start, end }) => {
      while (next >= 0 && allowed[next]!.end >= end)
        earliestStart = Math.min(earliestStart, allowed[next--]!.start);
      return start < earliestStart;
    })
    .reverse();
}

export function correctionByPhrases(phrases: Phrases): Correction {
  const [allowedList, forbiddenList] = [new PhraseList(phrases.allowed), new PhraseList(phrases.forbidden)];
  return (text, verdict) => {
    const tokens = phraseTokens(text);
    const allowed = allowedList.findIn(tokens);
    const forbidden = outside(forbiddenList.findIn(tokens), allowed);
    if (allowed.length === 0) return forbid(verdict, forbidden);
    return { text: blank(text, allowed), finish: (rest) => forbid(allow(verdict, rest), forbidden) };
  };
}

/** A community's own phrases, over any model. A forbidden phrase makes a message at least `low`. */
export function withPhrases(base: Classifier, phrases: Phrases): Classifier {
  if (phrases.allowed.length + phrases.forbidden.length === 0) return base;
  return correctedClassifier(base.name, base, correctionByPhrases(phrases));
}
