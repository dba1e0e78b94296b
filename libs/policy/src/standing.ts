import type { Standing } from '@upstander/contracts';

/** A sanction that has not been lifted or replaced. */
export interface Term {
  until: Date | null;
}

/** The longest sanction governs: a later suspension must not cut a ban short. */
export function standingAt(terms: readonly Term[], now: Date): Standing {
  const end = terms.reduce((latest, { until }) => Math.max(latest, until?.getTime() ?? Infinity), -Infinity);
  if (end === Infinity) return { status: 'banned', until: null };
  if (end > now.getTime()) return { status: 'suspended', until: new Date(end).toISOString() };
  return { status: 'good', until: null };
}
