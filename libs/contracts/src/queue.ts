import { z } from 'zod';
import { caseHeadSchema } from './case';
import { caseOutcomeSchema } from './decision';
import { prose } from './fields';
import { severitySchema, spanSchema } from './verdict';

export const QUEUE_NAMES = [
  'all',
  'urgent',
  'medium',
  'held',
  'reports',
  'appeals',
  'patterns',
  'help',
  'escalated',
  'decided',
] as const;
export const queueNameSchema = z.enum(QUEUE_NAMES);
export type QueueName = z.infer<typeof queueNameSchema>;

export const OPEN_QUEUES = queueNameSchema.exclude(['decided']).options;

export const QUEUE_PAGE_SIZE = 50;
/** Counting stops here, so that a long queue costs no more than a short one. */
export const MOST_COUNTED = 500;

export const queueQuerySchema = z.object({
  queue: queueNameSchema.default('all'),
  q: prose(300)
    .optional()
    .describe('A person’s or a message’s id, a case’s number, or words from a message.'),
  severity: severitySchema.optional(),
  outcome: caseOutcomeSchema.optional(),
  order: z
    .enum(['worst', 'oldest', 'ending'])
    .default('worst')
    .describe('`ending` lists running suspensions only.'),
  page: z.coerce.number<number>().int().min(1).max(10_000).default(1),
});
export type QueueQuery = z.infer<typeof queueQuerySchema>;

export const queuedCaseSchema = caseHeadSchema
  .extend({
    excerpt: z
      .object({ text: z.string().nullable(), spans: z.array(spanSchema) })
      .nullable()
      .describe('From its worst message.'),
  })
  .meta({ id: 'QueuedCase' });
export type QueuedCase = z.infer<typeof queuedCaseSchema>;

export const queuePageSchema = z.object({ cases: z.array(queuedCaseSchema), more: z.boolean() });
export type QueuePage = z.infer<typeof queuePageSchema>;

export const queueCountsSchema = z.object(
  Object.fromEntries(OPEN_QUEUES.map((queue) => [queue, z.int()])) as Record<
    (typeof OPEN_QUEUES)[number],
    z.ZodInt
  >,
);
export type QueueCounts = z.infer<typeof queueCountsSchema>;
