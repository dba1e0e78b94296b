/** The broad class of a word. The SVM learns from sequences of these as well as of words. */
export const Group = {
  None: 0,
  Slur: 1,
  HarshNoun: 2,
  PlainNoun: 3,
  PlainAdjective: 4,
  LoadedNoun: 5,
  LoadedAdjective: 6,
  Swear: 7,
  Sexual: 8,
  Violence: 9,
  Identity: 10,
  Praise: 11,
  Negative: 12,
  Positive: 13,
} as const;

export const Person = { None: 0, Author: 1, Addressee: 2, Third: 3, Thing: 4 } as const;

/** Whether a clause can begin after a word with no punctuation: after "and" always, after "just" if it began one. */
export const Opens = { Never: 0, AtStart: 1, Always: 2 } as const;

/** One spelling, with all that is known of it. A reader makes one of each and shares it between texts. */
export interface Word {
  /** Tells this word from every other that its reader has made, for caches. */
  readonly serial: number;
  readonly text: string;
  /** What the SVM sees: the text, or one placeholder for all names and one for all identities. */
  readonly feature: string;
  readonly hash: number;
  /** Its number in the grammar, or 0. */
  readonly term: number;
  readonly group: number;
  readonly person: number;
  /** Its place in the vocabulary, commonest first; `UNKNOWN_RANK` when it has none. */
  readonly rank: number;
  /** AFINN sentiment, from -5 to 5. */
  readonly valence: number;
  readonly isNegation: boolean;
  readonly opens: number;
  /** It can be a half of a pair such as `no one`. */
  readonly startsCompound: boolean;
  readonly endsCompound: boolean;
  /** An identity when it is said of a person, as "black" is. */
  readonly mayBeIdentity: boolean;
  /** The hash of its broad meaning, or 0 if it has none that bears on intent. */
  readonly concept: number;
  /** No grave intent is read into words without such a concept. */
  readonly isCharged: boolean;
  readonly stem: number;
  /** Bit flags of the languages other than English that it points to. */
  readonly languages: number;
}

export const UNKNOWN_RANK = 1_000_000;

/** A text with its disguises undone. Each array is by word; `breaks` has one more entry, for the end. */
export interface Reading {
  readonly words: Word[];
  readonly terms: number[];
  readonly breaks: number[];
  readonly starts: number[];
  readonly ends: number[];
}

export function isInsult({ group }: Word): boolean {
  return group >= Group.Slur && group <= Group.LoadedAdjective;
}

export function isHurtful({ group }: Word): boolean {
  return group >= Group.Slur && group <= Group.Violence;
}
