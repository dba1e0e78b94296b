import type { History, Rapport } from '@upstander/contracts';
import { dayOf, runsBothWays } from '@upstander/network';
import type { Sql } from '@upstander/storage';

const DAYS = 90;
const MOST_CASES = 5;

type PastCase = History['cases'][number];

export async function pastOf(
  sql: Sql,
  person: string,
  caseId: number,
): Promise<Pick<History, 'strikes' | 'cases'>> {
  const latestAs = (part: PastCase['part']): string =>
    `(select id, '${part}' as part, severity, case when stage = 'decided' then outcome end as outcome, opened_at
      from cases where ${part} = $1 and id <> $2 order by id desc limit $3)`;
  const cases = await sql.replyRows<PastCase>(
    `${latestAs('author')} union all ${latestAs('target')} order by id desc limit $3`,
    [person, caseId, MOST_CASES],
  );
  const { strikes } = await sql.one<{ strikes: number }>(
    'select count(*) as strikes from strikes where author = $1 and enforced and sent_at > now() - make_interval(days => $2)',
    [person, DAYS],
  );
  return { strikes, cases };
}

/** Whether the two usually talk like this in both directions. It is read from the graph, which outlives the text. */
export async function rapportOf(sql: Sql, author: string, target: string, until: Date): Promise<Rapport> {
  const traffic = (from: string, to: string): Promise<Rapport['sent']> =>
    sql.one(
      `select coalesce(sum(messages), 0) as messages, coalesce(sum(abusive), 0) as abusive
       from edges where author = $1 and target = $2 and day > $3`,
      [from, to, dayOf(until.getTime()) - DAYS],
    );
  const sent = await traffic(author, target);
  const received = await traffic(target, author);
  const answered = received.messages > 0 ? 'one-sided' : 'unanswered';
  return {
    kind: runsBothWays(sent.abusive, received.abusive) ? 'both-ways' : answered,
    days: DAYS,
    sent,
    received,
  };
}
