import type { LabelledText } from '@upstander/models';

export interface Suggestion {
  text: string;
  /** By the verdict's attribute names. Coral also sends `APPROVED` and `DELETED`. */
  scores: Partial<Record<string, number>>;
}

const ATTACKS = ['insult', 'threat', 'identityAttack', 'severeToxic'];

/** Toxic alone may be plain swearing, and a deleted comment may be spam, so neither gives a label. */
export function labelOfSuggestion({ text, scores }: Suggestion): LabelledText | [] {
  if (ATTACKS.some((attack) => (scores[attack] ?? 0) >= 0.5)) return { text, bullying: true };
  return (scores.toxic ?? 1) < 0.5 || (scores.APPROVED ?? 0) >= 0.5 ? { text, bullying: false } : [];
}
