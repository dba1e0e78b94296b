/** A suspension or a ban. Its length never changes: another sanction replaces it. */
export interface Sanction {
  id: string;
  person: string;
  caseId: number | null;
  messageSeq: number | null;
  /** Null for a ban. */
  until: Date | null;
  reasons: string[];
  /** The staff member who applied it, or null when the policy did. */
  appliedBy: number | null;
  /** The latest decision that applied it or ruled on it. */
  decisionId: number | null;
  appliedAt: Date;
  endedAt: Date | null;
  endedHow: 'expired' | 'lifted' | 'replaced' | null;
  /** Its person has been erased, and it is kept only until it has ended. */
  erased: boolean;
}
