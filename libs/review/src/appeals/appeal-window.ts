const MONTHS = 6;

export interface AppealRecord {
  lifted: boolean;
  /** When the sanction was applied, or a moderator last ruled on it. */
  ruledAt: Date;
  appeal: { answered: boolean; againstModerator: boolean } | undefined;
}

/**
 * The last moment to appeal, or null if no appeal can be made now. An appeal against a machine's decision only
 * gets the first human look, so the moderator's decision that answers it can be appealed once more.
 */
export function appealDeadline({ lifted, ruledAt, appeal }: AppealRecord, now: Date): Date | null {
  if (lifted || (appeal && (!appeal.answered || appeal.againstModerator))) return null;
  const deadline = new Date(ruledAt);
  deadline.setUTCMonth(deadline.getUTCMonth() + MONTHS);
  return deadline >= now ? deadline : null;
}
