import { z } from 'zod';
import { rowId } from './account';
import { omittable, prose, time } from './fields';

/** `upheld` confirms the finding and leaves the author's standing as it is. */
export const CASE_OUTCOMES = ['upheld', 'lifted', 'suspended', 'banned'] as const;
export const caseOutcomeSchema = z.enum(CASE_OUTCOMES);
export type CaseOutcome = z.infer<typeof caseOutcomeSchema>;

export const UNDO_SECONDS = 10;
export const MOST_DECIDED_AT_ONCE = 100;
export const LONGEST_SUSPENSION_HOURS = 8_760;

const choiceSchema = z
  .object({
    outcome: caseOutcomeSchema,
    hours: omittable(z.number().min(1).max(LONGEST_SUSPENSION_HOURS)).describe(
      'Counted from when it takes effect.',
    ),
    explanation: omittable(prose(2_000)).describe('Shown to the author on their notice.'),
  })
  .refine(({ outcome, hours }) => (outcome === 'suspended') === (hours != null), {
    path: ['hours'],
    error: 'must be given for a suspension, and for nothing else',
  });
export type Choice = z.infer<typeof choiceSchema>;

const revision = rowId.describe('The revision of the case that the moderator saw.');

export const decisionRequestSchema = choiceSchema.safeExtend({ revision });
export type DecisionRequest = z.infer<typeof decisionRequestSchema>;

export const bulkDecisionRequestSchema = choiceSchema.safeExtend({
  cases: z
    .array(z.object({ id: rowId, revision }))
    .min(1)
    .max(MOST_DECIDED_AT_ONCE),
});
export type BulkDecisionRequest = z.infer<typeof bulkDecisionRequestSchema>;

export const decisionSchema = z
  .object({
    id: z.int(),
    caseId: z.int(),
    by: z.string(),
    outcome: caseOutcomeSchema,
    hours: z.number().nullable(),
    explanation: z.string().nullable(),
    decidedAt: time,
    dueAt: time.describe('Until then it can be undone, and no one outside the console knows of it.'),
    appliedAt: time.nullable(),
  })
  .meta({ id: 'Decision' });
export type Decision = z.infer<typeof decisionSchema>;

export const bulkResultSchema = z.object({
  decisions: z.array(decisionSchema),
  refused: z.array(z.object({ caseId: z.int(), detail: z.string() })),
});
export type BulkResult = z.infer<typeof bulkResultSchema>;

export const decisionIdsSchema = z.object({ ids: z.array(rowId).min(1).max(MOST_DECIDED_AT_ONCE) });
export type DecisionIds = z.infer<typeof decisionIdsSchema>;
