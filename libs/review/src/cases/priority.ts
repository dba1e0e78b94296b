import { SEVERITIES, type Severity } from '@upstander/contracts';

/** Worst first: by severity, then by a score from 0 to 1. */
export function priorityOf(severity: Severity, score: number): number {
  return SEVERITIES.indexOf(severity) * 10 + score;
}
