import type { StatementOfReasons } from '@upstander/contracts';

export interface StatedSanction {
  id: string;
  until: Date | null;
  reasons: string[];
  appliedAt: Date;
  automatic: boolean;
  /** Null once the message has been erased. */
  sentAt: Date | null;
  flagged: boolean;
  reported: boolean;
}

function day(time: Date): string {
  return time.toISOString().slice(0, 'YYYY-MM-DD'.length);
}

/** Made to be published: it holds no one's id and no one's words. */
export function statementOf(sanction: StatedSanction): StatementOfReasons {
  const { id, until, reasons, appliedAt, automatic, sentAt, flagged, reported } = sanction;
  const detected = automatic || flagged;
  const byModerator = detected ? 'AUTOMATED_DECISION_PARTIALLY' : 'AUTOMATED_DECISION_NOT_AUTOMATED';
  return {
    puid: id,
    decision_account: until || automatic ? 'DECISION_ACCOUNT_SUSPENDED' : 'DECISION_ACCOUNT_TERMINATED',
    end_date_account_restriction: until && day(until),
    decision_ground: 'DECISION_GROUND_INCOMPATIBLE_CONTENT',
    incompatible_content_ground: 'The platform’s rules against bullying and harassment.',
    incompatible_content_explanation: reasons.join(' ') || 'The content was found to be bullying.',
    content_type: ['CONTENT_TYPE_TEXT'],
    category: 'STATEMENT_CATEGORY_CYBER_VIOLENCE',
    category_specification: ['KEYWORD_CYBER_BULLYING_INTIMIDATION'],
    content_date: day(sentAt ?? appliedAt),
    application_date: day(appliedAt),
    decision_facts: [
      detected && 'An automated detector flagged a message.',
      reported && !automatic && 'A user reported a message.',
      automatic
        ? 'The platform’s policy applied the sanction, subject to review by a moderator.'
        : 'A moderator applied the sanction.',
    ]
      .filter(Boolean)
      .join(' '),
    source_type: reported && !automatic ? 'SOURCE_TYPE_OTHER_NOTIFICATION' : 'SOURCE_VOLUNTARY',
    automated_detection: detected ? 'Yes' : 'No',
    automated_decision: automatic ? 'AUTOMATED_DECISION_FULLY' : byModerator,
  };
}
