import { BLACKMAIL, BLACKMAIL_WORDS } from '../frames/blackmail';
import { CONTEXT, CONTEXT_WORDS } from '../frames/context';
import { EXCLUSION, EXCLUSION_WORDS } from '../frames/exclusion';
import type { Meaning } from '../frames/frame';
import { HARMLESS, HARMLESS_WORDS } from '../frames/harmless';
import { INCITEMENT, INCITEMENT_WORDS } from '../frames/incitement';
import { INSULT_WORDS, INSULTS } from '../frames/insults';
import { SELF_HARM, SELF_HARM_WORDS } from '../frames/self-harm';
import { THREAT_WORDS, THREATS } from '../frames/threats';
import { FUNCTION_WORDS } from '../lexicon/function-words';
import { HURTFUL_WORDS, SETTING_WORDS } from '../lexicon/hurtful-words';
import { Anchors } from './anchors';
import { FrameIndex } from './frame-index';
import { Matcher, NO_MATCH, type Terms } from './matcher';
import { Notation } from './notation';

export interface Grammar {
  /** The number of every word that a frame or a word class names. */
  readonly terms: ReadonlyMap<string, number>;
  readonly frames: FrameIndex<Meaning>;
  /** Whether the words at a position may bend the sense of those before: "drown you", then "in compliments". */
  twistsAt(text: Terms, at: number): boolean;
  /** The one-word members of a pattern such as `[SLUR SWEAR]`. */
  termsOf(pattern: string): ReadonlySet<number>;
}

function build(): Grammar {
  const notation = new Notation({
    ...FUNCTION_WORDS,
    ...HURTFUL_WORDS,
    ...SETTING_WORDS,
    ...THREAT_WORDS,
    ...INCITEMENT_WORDS,
    ...BLACKMAIL_WORDS,
    ...EXCLUSION_WORDS,
    ...INSULT_WORDS,
    ...SELF_HARM_WORDS,
    ...CONTEXT_WORDS,
    ...HARMLESS_WORDS,
  });
  const termsOf = (pattern: string): ReadonlySet<number> => new Set(notation.parse(pattern).terms);
  const patterns = [THREATS, INCITEMENT, BLACKMAIL, EXCLUSION, INSULTS, SELF_HARM, CONTEXT, HARMLESS]
    .flat()
    .map(([meaning, pattern]) => ({ meaning, pattern: notation.parse(pattern) }));
  const matcher = new Matcher(notation.parse('NEGATION'));
  const twist = [notation.parse('TWIST')];
  const frames = new FrameIndex(patterns, matcher, new Anchors(notation.parse('COMMON').terms));
  return {
    terms: notation.terms,
    frames,
    termsOf,
    twistsAt: (text, at) => matcher.match(twist, text, at) !== NO_MATCH,
  };
}

let built: Grammar | undefined;

/** Built on first use, so that importing the library costs nothing. */
export function english(): Grammar {
  return (built ??= build());
}
