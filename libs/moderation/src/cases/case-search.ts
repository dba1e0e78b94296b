import type { Sql } from '@upstander/storage';

const FEW = 600;

const HAS_WORDS = "words @@ plainto_tsquery('simple', $1)";

/**
 * Gives a condition on `cases`, and its one parameter. A few matches are fastest fetched by id. With many,
 * it is faster to walk the queue in order and test each case, because a page fills after a short way.
 */
export async function searchCondition(
  sql: Sql,
  words: string,
): Promise<[condition: string, parameter: unknown]> {
  const number = /^#?(\d{1,9})$/.exec(words)?.[1];
  if (number && words.startsWith('#')) return ['id = $1', number];

  const matches = await sql.rows<{ id: number }>(
    `select id from cases where id = $2 or author = $1 or target = $1
     union all select case_id from case_messages where message_seq = (select seq from messages where id = $1)
     union all select case_id from case_messages where ${HAS_WORDS}
     limit $3`,
    [words, number, FEW],
  );
  if (matches.length < FEW) return ['id = any($1)', matches.map(({ id }) => id)];
  // `offset 0` keeps the planner from reading every match ahead of the walk.
  const inMessages = `exists (select from case_messages where case_id = cases.id and ${HAS_WORDS} offset 0)`;
  return [`(author = $1 or target = $1 or ${inMessages})`, words];
}
