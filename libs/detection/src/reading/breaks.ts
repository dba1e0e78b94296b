/** What stands between two words, as bit flags. */
export const Break = {
  Clause: 1,
  Sentence: 2,
  Question: 4,
  Exclamation: 8,
  Line: 16,
  Quote: 32,
  /** An emoji or a link: a clause may end here, or run on. */
  Soft: 64,
  /** The word before is one such as "just" or "lol", after which a clause can begin. */
  Opener: 128,
  Laughter: 256,
  Warmth: 512,
} as const;

const BY_SIGN = new Map<string, number>([
  ['.', Break.Sentence],
  ['?', Break.Sentence | Break.Question],
  ['!', Break.Sentence | Break.Exclamation],
  ['\n', Break.Sentence | Break.Line],
  ['"', Break.Quote],
  ["'", Break.Quote],
  ...Array.from(',;:()[]=<>', (sign) => [sign, Break.Clause] as const),
  ...Array.from('😂🤣😆😅😹😭💀😜😝😛🤪', (sign) => [sign, Break.Soft | Break.Laughter] as const),
  ...Array.from(
    '❤♥♡💕💖💗💘💙💚💛💜🧡🤍💞💓😍🥰😘🤗😊☺🫶🔥👑🥳🎉',
    (sign) => [sign, Break.Soft | Break.Warmth] as const,
  ),
]);

export function breakOf(sign: string): number {
  return BY_SIGN.get(sign) ?? Break.Soft;
}
