import { z } from 'zod';
import { time } from './fields';

export const readinessSchema = z.object({ status: z.literal('ok') });
export type Readiness = z.infer<typeof readinessSchema>;

export const backlogSchema = z.object({
  live: z.int().describe('Live messages still to be decided.'),
  history: z.int().describe('Imported messages still to be decided.'),
  setAsideCount: z.int(),
  setAside: z
    .array(z.object({ id: z.string(), at: time, error: z.string() }))
    .describe('The latest messages that failed repeatedly.'),
});
export type BacklogReport = z.infer<typeof backlogSchema>;
