import { z } from 'zod';

const share = z.number().min(0).max(1);

export const policySchema = z
  .object({
    enforce: z.boolean().describe('When false, responses are recorded and nothing is done.'),
    respondAt: share.describe('Bullying that scores under this is allowed. 0 leaves it to the model.'),
    confidence: share.describe('The score needed to suspend or ban without a moderator.'),
    suspensionHours: z.number().positive().max(8_760),
    strikes: z
      .object({ count: z.int().min(2).max(100), days: z.int().min(1).max(365) })
      .describe('This many bullying messages to one person within this many days go to review.'),
    episodeHours: z.number().positive().max(8_760).describe('A quiet spell this long ends an episode.'),
    drafts: z
      .object({ confirmAt: share, reviseAbove: share, waitSeconds: z.int().min(0).max(600) })
      .refine((drafts) => drafts.confirmAt <= drafts.reviseAbove, {
        path: ['confirmAt'],
        error: 'must not be above reviseAbove',
      }),
  })
  .meta({ id: 'Policy' });
export type Policy = z.infer<typeof policySchema>;

export const PRESET_NAMES = ['default', 'strict', 'observe'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];
