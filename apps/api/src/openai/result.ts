import type { Verdict } from '@upstander/contracts';
import { z } from 'zod';

/** The format demands a value for these, and nothing here looks for them. */
export const UNSUPPORTED_CATEGORIES = [
  'illicit',
  'illicit/violent',
  'self-harm/instructions',
  'sexual/minors',
  'violence/graphic',
];

const unsupportedCategories = z
  .array(z.string())
  .describe('Never checked: their `false` and 0 do not mean safe.');

const resultSchema = z.object({
  flagged: z.boolean(),
  categories: z.record(z.string(), z.boolean()),
  category_scores: z.record(z.string(), z.number()),
  category_applied_input_types: z.record(z.string(), z.array(z.literal('text'))),
  unsupported_categories: unsupportedCategories,
  language: z.string(),
  language_supported: z.boolean().describe('When false, a low score does not mean safe.'),
});
type Result = z.infer<typeof resultSchema>;

export const moderationSchema = z.object({
  id: z.string(),
  model: z.string(),
  results: z.array(resultSchema),
  unsupported_categories: unsupportedCategories,
});
export type Moderation = z.infer<typeof moderationSchema>;

interface Finding {
  flagged: boolean;
  score: number;
}

const NOTHING: Finding = { flagged: false, score: 0 };

const likely = (score: number): Finding => ({ flagged: score >= 0.5, score });
const both = (a: Finding, b: Finding): Finding => ({
  flagged: a.flagged && b.flagged,
  score: Math.min(a.score, b.score),
});

function findingsOf({ bullying, score, attributes, kinds, selfHarm }: Verdict): Record<string, Finding> {
  const harassment = { flagged: bullying, score };
  const hate = likely(attributes.identityAttack);
  const threat = kinds.includes('threat')
    ? { flagged: true, score: Math.max(score, attributes.threat) }
    : likely(attributes.threat);
  // The self-harm signal is a yes or a no, not a probability.
  const intent = likely(Number(selfHarm));
  return {
    harassment,
    'harassment/threatening': both(harassment, threat),
    hate,
    'hate/threatening': both(hate, threat),
    'self-harm': !selfHarm && kinds.includes('incitement') ? harassment : intent,
    'self-harm/intent': intent,
    sexual: likely(attributes.sexual),
    violence: threat,
    ...Object.fromEntries(UNSUPPORTED_CATEGORIES.map((category) => [category, NOTHING])),
  };
}

export function resultOf(verdict: Verdict): Result {
  const findings = Object.entries(findingsOf(verdict));
  const byCategory = <Value>(valueOf: (finding: Finding) => Value): Record<string, Value> =>
    Object.fromEntries(findings.map(([category, finding]) => [category, valueOf(finding)]));
  return {
    flagged: findings.some(([, { flagged }]) => flagged),
    categories: byCategory(({ flagged }) => flagged),
    category_scores: byCategory(({ score }) => score),
    category_applied_input_types: byCategory((finding) => (finding === NOTHING ? [] : ['text'])),
    unsupported_categories: UNSUPPORTED_CATEGORIES,
    language: verdict.language,
    language_supported: verdict.trusted,
  };
}
