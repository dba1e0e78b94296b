import { z } from 'zod';
import { messageText, omittable, platformId, time } from './fields';
import { audienceSchema } from './message';
import { policySchema } from './policy';
import { verdictSchema } from './verdict';

export { DRAFT_TOKEN_PREFIX } from './draft-token';

export const draftRulesSchema = policySchema.shape.drafts;
export type DraftRules = z.infer<typeof draftRulesSchema>;

export const draftLevelSchema = z.enum(['harmless', 'mild', 'severe']);
export type DraftLevel = z.infer<typeof draftLevelSchema>;

export const draftActionSchema = z
  .enum(['allow', 'confirm', 'revise', 'warn'])
  .describe(
    '`allow`: send it. `confirm`: ask, and send after the wait. `revise`: not this time. ' +
      '`warn`: after the wait it may be sent, covered for the receiver.',
  );
export type DraftAction = z.infer<typeof draftActionSchema>;

const author = omittable(platformId).describe('Required with a platform key. A draft token names its own.');
const draftId = omittable(platformId).describe(
  'From the last reply about this draft. Left out: a new draft.',
);

export const draftCheckRequestSchema = z.object({
  author,
  text: messageText,
  audience: omittable(audienceSchema),
  draftId,
});
export type DraftCheckRequest = z.output<typeof draftCheckRequestSchema>;
export type DraftCheckInput = z.input<typeof draftCheckRequestSchema>;

export const draftStepRequestSchema = z.object({
  author,
  level: draftLevelSchema.describe('As scored on the device.'),
  draftId,
});
export type DraftStepRequest = z.output<typeof draftStepRequestSchema>;

export const draftStepSchema = z.object({
  draftId: z.string(),
  action: draftActionSchema,
  waitSeconds: z.int().describe("What is left of the wait, by the server's clock."),
});
export type DraftStep = z.infer<typeof draftStepSchema>;

export const draftCheckSchema = draftStepSchema
  .extend({ verdict: verdictSchema, audience: audienceSchema.optional() })
  .meta({ id: 'DraftCheck' });
export type DraftCheck = z.infer<typeof draftCheckSchema>;

export const draftEndingRequestSchema = z.object({
  author,
  draftId: platformId,
  choice: z.enum(['send', 'drop']),
});
export type DraftEndingRequest = z.output<typeof draftEndingRequestSchema>;
export type DraftEndingInput = z.input<typeof draftEndingRequestSchema>;

export const draftEndingSchema = z.object({
  result: z.enum(['unchanged', 'softened', 'dropped']),
  covered: z.boolean().describe('Cover it until the receiver chooses to see it.'),
});
export type DraftEnding = z.infer<typeof draftEndingSchema>;

export const draftTokenRequestSchema = z.object({ author: platformId });
export type DraftTokenRequest = z.output<typeof draftTokenRequestSchema>;

export const draftTokenSchema = z.object({ token: z.string(), expiresAt: time });
export type DraftToken = z.infer<typeof draftTokenSchema>;

export const draftCountsQuerySchema = z.object({
  days: z.coerce.number().int().min(1).max(3660).default(30),
});
export type DraftCountsQuery = z.output<typeof draftCountsQuerySchema>;

export const draftCountsSchema = z
  .object({
    unchanged: z.int().describe('Sent, and no milder than when it was prompted.'),
    softened: z.int().describe('Edited to a milder level.'),
    dropped: z.int().describe('The author chose not to send it.'),
    abandoned: z.int().describe('Nothing more was heard of it.'),
  })
  .meta({ id: 'DraftCounts', description: 'What became of the drafts that were prompted.' });
export type DraftCounts = z.infer<typeof draftCountsSchema>;
export type DraftResult = keyof DraftCounts;
