import type { Verdict } from '@upstander/contracts';
import { DEFAULT_POLICY, respond } from '@upstander/policy';

/** Whether the default policy would suspend or ban for this verdict with no moderator. */
export function wouldSanction(verdict: Verdict): boolean {
  const now = new Date(0);
  const { action } = respond({ verdict, sentAt: now, strikes: [] }, DEFAULT_POLICY, now);
  return action === 'suspend' || action === 'ban';
}
