import type { CaseSource, Severity } from '@upstander/contracts';
import { Refusal } from '@upstander/runtime';
import type { Sql } from '@upstander/storage';
import type { Concern } from './concern';

export interface NamedMessage {
  seq: number;
  author: string;
  aimedAt: string | null;
  /** A person's label, or else the model's verdict. */
  severity: Severity;
  score: number;
}

export async function findMessage(sql: Sql, id: string): Promise<NamedMessage> {
  const message = await sql.first<NamedMessage>`
    select seq, author, aimed_at, coalesce(labels.severity, verdicts.severity, 'none') as severity,
      coalesce(score, 0) as score
    from messages left join verdicts on verdicts.message_seq = seq left join labels on labels.message_seq = seq
    where id = ${id}`;
  if (!message) throw new Refusal('not-found', 'messageId: no message has this id');
  return message;
}

export function concernAbout(
  { seq, author, aimedAt, severity, score }: NamedMessage,
  source: CaseSource,
): Concern {
  return { author, target: aimedAt, source, severity, score, messageSeqs: [seq] };
}
