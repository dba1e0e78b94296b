import type { CaseFile, CaseMessage } from '@upstander/contracts';
import type { Sql } from '@upstander/storage';

/** Of a very large case, this many of the worst messages are shown, and as many of the newest. */
const MOST_OF_EACH = 40;
const AROUND = { before: 6, after: 4, days: 7 };

function neighbours(condition: string): string {
  const reach = `interval '${AROUND.days} days'`;
  const side = (range: string, order: string, most: number): string =>
    `select near.seq from worst, lateral (
       select seq from messages where ${condition} and seq <> worst.seq and sent_at between ${range}
       order by sent_at ${order} limit ${most}
     ) near`;
  return `${side(`worst.sent_at - ${reach} and worst.sent_at`, 'desc', AROUND.before)}
          union ${side(`worst.sent_at and worst.sent_at + ${reach}`, 'asc', AROUND.after)}`;
}

const CONVERSATION = `
  with attached as (select message_seq as seq, priority from case_messages where case_id = $1),
  worst as (
    select seq, author, aimed_at, thread, sent_at from messages
    where seq = (select seq from attached order by priority desc, seq desc limit 1)
  ), shown as (
    (select seq from attached order by priority desc, seq desc limit ${MOST_OF_EACH})
    union (select seq from attached order by seq desc limit ${MOST_OF_EACH})
    union ${neighbours('thread = worst.thread')}
    union ${neighbours('author = worst.author and aimed_at = worst.aimed_at')}
    union ${neighbours('author = worst.aimed_at and aimed_at = worst.author')}
  )
  select id, author, aimed_at as target, kind, audience, text, sent_at,
         seq in (select seq from attached) as in_case, seq = (select seq from worst) as is_worst,
         (select verdict from verdicts where message_seq = seq),
         (select severity from labels where message_seq = seq) as label,
         (select action from responses where message_seq = seq and enforced),
         coalesce((select reasons from responses where message_seq = seq and enforced), '{}') as reasons
  from messages where seq = any(array(select seq from shown)) order by sent_at, seq`;

/** The case's messages, and what was said in the thread and between the two people around the worst of them. */
export async function conversationOf(
  sql: Sql,
  caseId: number,
): Promise<Pick<CaseFile, 'conversation' | 'worstId'>> {
  const rows = await sql.replyRows<CaseMessage & { isWorst?: boolean }>(CONVERSATION, [caseId]);
  const worstId = rows.find(({ isWorst }) => isWorst)?.id ?? null;
  for (const row of rows) delete row.isWorst;
  return { conversation: rows, worstId };
}
