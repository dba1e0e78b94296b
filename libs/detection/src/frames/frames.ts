import { BLACKMAIL, BLACKMAIL_WORDS } from './blackmail';
import { CONTEXT, CONTEXT_WORDS } from './context';
import { CUES } from './cues';
import { EXCLUSION, EXCLUSION_WORDS } from './exclusion';
import type { Frame } from './frame';
import { HARMLESS, HARMLESS_WORDS } from './harmless';
import { IDIOMS } from './idioms';
import { INCITEMENT, INCITEMENT_WORDS } from './incitement';
import { INSULT_WORDS, INSULTS } from './insults';
import { LIKELY_THREATS } from './likely-threats';
import { SELF_HARM, SELF_HARM_WORDS } from './self-harm';
import { THREAT_WORDS, THREATS } from './threats';

/** The word classes that the frames define, beside those of `lexicon/`. */
export const FRAME_WORDS = {
  ...THREAT_WORDS,
  ...INCITEMENT_WORDS,
  ...BLACKMAIL_WORDS,
  ...EXCLUSION_WORDS,
  ...INSULT_WORDS,
  ...SELF_HARM_WORDS,
  ...CONTEXT_WORDS,
  ...HARMLESS_WORDS,
};

/** Matches that begin at the same word are weighed in this order. */
export const FRAMES: readonly Frame[] = [
  ...THREATS,
  ...LIKELY_THREATS,
  ...INCITEMENT,
  ...BLACKMAIL,
  ...EXCLUSION,
  ...INSULTS,
  ...SELF_HARM,
  ...CONTEXT,
  ...CUES,
  ...HARMLESS,
  ...IDIOMS,
];
