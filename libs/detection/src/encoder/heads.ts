import { ABUSE_KINDS } from '@upstander/contracts';

/** These follow the definitions in ml/encoder/labels/README.md. */
const DEFINED_HEADS = [
  'bullying',
  'atLeastMedium',
  'high',
  'selfHarm',
  'quoted',
  ...ABUSE_KINDS.map((kind) => `kind.${kind}` as const),
] as const;

/** These follow the raters of the public sets. `teenBullying` is `ratedBullying` in teenagers' chat alone. */
const RATED_HEADS = [
  'ratedBullying',
  'teenBullying',
  'ratedSeverity',
  'toxic',
  'severeToxic',
  'insult',
  'threat',
  'identityAttack',
  'profanity',
  'sexual',
] as const;

export const ENCODER_HEADS = [...DEFINED_HEADS, ...RATED_HEADS] as const;
export type EncoderHead = (typeof ENCODER_HEADS)[number];

/** ISO 639-1 codes, and `und` for every other language. */
export const ENCODER_LANGUAGES = [
  'en', 'es', 'de', 'pt', 'it', 'fr', 'nl', 'pl', 'tr', 'ru', 'ar', 'hi', 'ja', 'ko', 'zh', 'und',
] as const; // prettier-ignore
export type EncoderLanguage = (typeof ENCODER_LANGUAGES)[number];

export type HeadLogits = Readonly<Record<EncoderHead, number>>;

/** In logits. Self-harm counts from a lower chance than the rest. */
const SELF_HARM_MARGIN = 2;

/** How likely a text is to need a response. One of little concern at an early exit may leave there. Swearing alone is none. */
export function concernOf({ bullying, selfHarm, ratedBullying, identityAttack }: HeadLogits): number {
  return Math.max(bullying, selfHarm + SELF_HARM_MARGIN, ratedBullying, identityAttack);
}
