import { z } from 'zod';
import { time } from './fields';
import { standingSchema } from './person';

export const retentionSchema = z
  .object({ days: z.int().min(1).max(3_650).describe('How long the text of a message in no case is kept.') })
  .meta({ id: 'Retention' });
export type Retention = z.infer<typeof retentionSchema>;

export const personalExportSchema = z
  .looseObject({
    format: z.literal(1),
    userId: z.string(),
    exportedAt: time,
    messages: z.array(z.looseObject({ id: z.string(), text: z.string().nullable() })),
  })
  .describe('Everything held about one person, with a field for each kind of record. Safe to hand to them.');

export const erasureQuerySchema = z.object({
  liftSanctions: z
    .stringbool({ truthy: ['true'], falsy: ['false'], error: 'must be true or false' })
    .optional()
    .describe('Also lift a running suspension or ban. By default it goes on.'),
});
export type ErasureQuery = z.infer<typeof erasureQuerySchema>;

export const erasureSchema = z
  .object({
    messages: z.int().describe('How many of their messages were erased.'),
    cases: z.int().describe('How many cases against them were deleted.'),
    standing: standingSchema.describe('Unless `good`, their id is kept for as long as this lasts.'),
  })
  .meta({ id: 'Erasure' });
export type Erasure = z.infer<typeof erasureSchema>;
