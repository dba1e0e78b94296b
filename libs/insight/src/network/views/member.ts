import type { GraphPerson } from '@upstander/contracts';
import { Refusal } from '@upstander/runtime';
import type { Sql } from '@upstander/storage';

/** `person` is the real id, which must go no further than the server. */
export type Member = GraphPerson & { person: string };

/** The refusal does not repeat the pseudonym, as someone may have tried a real id in its place. */
export async function memberCalled(sql: Sql, groupId: number, pseudonym: string): Promise<Member> {
  const member = await sql.first<Member>`
    select person, pseudonym, community from watch_group_members
    where group_id = ${groupId} and pseudonym = ${pseudonym}`;
  if (!member) throw new Refusal('not-found', 'pseudonym: no one in this group has it');
  return member;
}
