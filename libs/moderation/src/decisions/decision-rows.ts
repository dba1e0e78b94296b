import type { Decision } from '@upstander/contracts';
import type { Sql } from '@upstander/storage';

export type DecisionRow = Omit<Decision, 'decidedAt' | 'dueAt' | 'appliedAt'> & {
  decidedAt: Date;
  dueAt: Date;
  appliedAt: Date | null;
};

export const DECISION_COLUMNS = `id, case_id, (select email from staff where staff.id = staff_id) as by,
  outcome, hours, explanation, decided_at, due_at, applied_at`;

export function decisionOf(row: DecisionRow): Decision {
  return {
    ...row,
    decidedAt: row.decidedAt.toISOString(),
    dueAt: row.dueAt.toISOString(),
    appliedAt: row.appliedAt?.toISOString() ?? null,
  };
}

export async function decisionsOn(sql: Sql, caseId: number): Promise<Decision[]> {
  const rows = await sql.rows<DecisionRow>(
    `select ${DECISION_COLUMNS} from decisions where case_id = $1 order by id`,
    [caseId],
  );
  return rows.map(decisionOf);
}
