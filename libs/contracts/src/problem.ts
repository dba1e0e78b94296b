import { z } from 'zod';

export const problemSchema = z
  .object({ type: z.string(), title: z.string(), status: z.int(), detail: z.string() })
  .meta({ id: 'Problem' });
export type Problem = z.infer<typeof problemSchema>;

const MOST_ISSUES_LISTED = 5;

function describeIssue(issue: z.core.$ZodIssue, whole: string): string {
  return `${issue.path.length > 0 ? z.core.toDotPath(issue.path) : whole}: ${issue.message}`;
}

/** Names each field at fault and the cause, and never repeats the value, which may be someone's words. */
export function describeInvalid(error: z.ZodError, whole = 'body'): string {
  const listed = error.issues.slice(0, MOST_ISSUES_LISTED).map((issue) => describeIssue(issue, whole));
  const rest = error.issues.length - listed.length;
  return listed.join('; ') + (rest > 0 ? `; and ${rest} more` : '');
}
