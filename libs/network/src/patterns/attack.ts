import type { Severity, Verdict } from '@upstander/contracts';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** `borderline` is a message that passed, but that its author would have been asked about as a draft. */
export type AttackLevel = 'borderline' | Exclude<Severity, 'none'>;

/** One message as aimed at one person. Times are milliseconds. */
export interface Attack {
  readonly messageSeq: number;
  readonly author: string;
  readonly target: string;
  readonly at: number;
  readonly level: AttackLevel;
}

/** All that one person sent another on one day, counted in days since 1970, UTC. */
export interface DailyEdge {
  readonly author: string;
  readonly target: string;
  readonly day: number;
  readonly messages: number;
  readonly abusive: number;
}

const BORDERLINE_SCORE = 0.17;
/** What a borderline message counts for, where an abusive one counts for 1. */
export const BORDERLINE_WEIGHT = 0.5;

export function attackLevelOf({
  severity,
  score,
  selfHarm,
}: Pick<Verdict, 'severity' | 'score' | 'selfHarm'>): AttackLevel | undefined {
  if (severity !== 'none') return severity;
  return score >= BORDERLINE_SCORE && !selfHarm ? 'borderline' : undefined;
}

export function isAbusive({ level }: Attack): boolean {
  return level !== 'borderline';
}

export function dayOf(at: number): number {
  return Math.floor(at / DAY);
}
