import type { AppealOutcome, CaseOutcome } from '@upstander/contracts';
import type { Sanction } from '@upstander/enforcement';
import { Refusal } from '@upstander/runtime';
import type { Sql } from '@upstander/storage';
import { appealDeadline } from './appeal-window';

export interface SanctionRecord {
  sanction: Sanction;
  decision: { outcome: CaseOutcome; explanation: string | null; appliedAt: Date } | undefined;
  appeal:
    | { statement: string; appealedAt: Date; outcome: AppealOutcome | null; againstModerator: boolean }
    | undefined;
  /** Also true of a suspension that had run its course before it was overturned. */
  lifted: boolean;
  appealUntil: Date | null;
}

/** An old link shows how things stand now: if a moderator has since set another sanction in the case, that one. */
export async function recordOf(sql: Sql, sanctionId: string, now: Date): Promise<SanctionRecord> {
  const sanction = await sql.first<Sanction>`
    select shown.* from sanctions linked join sanctions shown
      on shown.id = linked.id
      or (shown.case_id = linked.case_id and shown.applied_by is not null and shown.decision_id = linked.decision_id)
    where linked.id = ${sanctionId}::uuid order by shown.applied_at desc limit 1`;
  if (!sanction) throw new Refusal('not-found', 'This notice is no longer kept.');

  const decision = await sql.first<NonNullable<SanctionRecord['decision']>>`
    select outcome, explanation, applied_at as "applied_at!" from decisions where id = ${sanction.decisionId}`;
  const appeal = await sql.first<NonNullable<SanctionRecord['appeal']>>`
    select statement, appealed_at, outcome, against_moderator from appeals
    where case_id = ${sanction.caseId} and (answered_at is null or answered_at >= ${sanction.appliedAt})
    order by id desc limit 1`;
  const lifted = sanction.endedHow === 'lifted' || decision?.outcome === 'lifted';
  const appealUntil = appealDeadline(
    {
      lifted,
      ruledAt: decision?.appliedAt ?? sanction.appliedAt,
      appeal: appeal && { ...appeal, answered: appeal.outcome !== null },
    },
    now,
  );
  return { sanction, decision, appeal, lifted, appealUntil };
}
