import type { Transaction } from '@upstander/storage';
import type { Erased } from './personal-data';

const INVOLVES = 'author = $1 or target = $1 or $1 = any(mentions)';

/**
 * Waits for graders that have one of the person's messages in hand, and keeps them from taking another, or they
 * would write the id back. Graders lock the backlog before people, so this comes before the person's lock.
 */
export async function holdUngraded(tx: Transaction, person: string): Promise<void> {
  await tx.run(
    `select from backlog join messages on seq = message_seq where ${INVOLVES} order by seq for update of backlog`,
    [person],
  );
}

/** Their own messages stay as blank rows, so that the people they bullied keep their history. Gives how many. */
export async function eraseMessages(tx: Transaction, { person, alias }: Erased): Promise<number> {
  const { erased } = await tx.one<{ erased: number }>(
    `with ungraded as (
       delete from backlog using messages where seq = message_seq and author = $1 returning seq
     ), dropped as (
       delete from messages where seq in (select seq from ungraded)
     ), unclassified as (
       delete from verdicts where message_seq in (select seq from ungraded)
     ), blanked as (
       update messages set id = $2 || ':' || seq, author = $2, text = null, fingerprint = null, thread = null,
         mentions = null, target = nullif(target, $1)
       where author = $1 and seq not in (select seq from ungraded) returning seq
     ), unmatched as (
       update verdicts set verdict = verdict - 'matches' || '{"spans": [], "selfHarm": false}'
       where message_seq in (select seq from blanked)
     )
     select (select count(*) from ungraded) + (select count(*) from blanked) as erased`,
    [person, alias],
  );
  // Platforms often name a private thread after the two people in it.
  await tx.run(
    `update messages set fingerprint = null, mentions = array_replace(mentions, $1, $2),
       target = case when target = $1 then $2 else target end,
       aimed_at = case when aimed_at = $1 then $2 else aimed_at end,
       thread = case when strpos(thread, $1) = 0 then thread end
     where ${INVOLVES}`,
    [person, alias],
  );
  await tx.run('delete from strikes where author = $1', [person]);
  await tx.run('update strikes set target = $2 where target = $1', [person, alias]);
  return erased;
}
