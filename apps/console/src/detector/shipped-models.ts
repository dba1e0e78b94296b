const DESCRIPTIONS: Record<string, string> = {
  default: 'The most accurate. It reads both the words and their meaning, in many languages.',
  fast: 'Reads the words alone, far faster. The encoder still confirms its sanctions.',
  compact: 'The fast model, made small enough for a phone.',
  italian: 'For Italian alone. Never sanctions without a moderator.',
  japanese: 'For Japanese alone, from very little data. Never sanctions without a moderator.',
  sugandhi: 'Sugandhi et al. as published. It flags many sad or frightened messages.',
  cnn: 'Huang et al.’s convolutional network.',
  'cnn-lexicon': 'Huang et al.’s network, with word categories.',
  lstm: 'Menini et al.’s recurrent network.',
  patterns: 'Lempa et al.’s word patterns, which it shows.',
  pmi: 'Lempa et al.’s nine seed words. The least accurate.',
};

export function describeModel(name: string): string {
  return DESCRIPTIONS[name] ?? 'A shipped model, adapted to your community.';
}
