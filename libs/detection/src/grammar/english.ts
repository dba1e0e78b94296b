import type { Meaning } from '../frames/frame';
import { FRAME_WORDS, FRAMES } from '../frames/frames';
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
  const notation = new Notation({ ...FUNCTION_WORDS, ...HURTFUL_WORDS, ...SETTING_WORDS, ...FRAME_WORDS });
  const termsOf = (pattern: string): ReadonlySet<number> => new Set(notation.parse(pattern).terms);
  const patterns = FRAMES.map(({ meaning, pattern }) => ({ meaning, pattern: notation.parse(pattern) }));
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
