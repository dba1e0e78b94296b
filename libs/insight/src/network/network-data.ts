import { Injectable } from '@nestjs/common';
import { PersonalData } from '@upstander/privacy';
import type { Sql, Transaction } from '@upstander/storage';
import { PATTERNS_LOCK } from './patterns/stored-attack';

/** What the network holds about a person, for export and erasure. */
@Injectable()
export class NetworkData {
  constructor(personalData: PersonalData) {
    personalData.register({
      name: 'network',
      export: exportOf,
      erase: (tx, { person }) => erase(tx, person),
    });
  }
}

/** Counts and not names: who else is in a pattern is those people's data. */
async function exportOf(sql: Sql, person: string): Promise<object> {
  return {
    days: await sql.rows`
      select (date '1970-01-01' + day)::text as day,
             coalesce(sum(messages) filter (where author = ${person}), 0) as sent,
               coalesce(sum(abusive) filter (where author = ${person}), 0) as abusive_sent,
             coalesce(sum(messages) filter (where target = ${person}), 0) as received,
               coalesce(sum(abusive) filter (where target = ${person}), 0) as abusive_received
      from edges where author = ${person} or target = ${person} group by edges.day order by edges.day`,
    patterns: await sql.rows`
      select kind, case when target = ${person} then 'target' else 'author' end as role, started_at, last_at
      from patterns where target = ${person} or author = ${person} order by id`,
    watchGroups: await sql.rows`
      select name from watch_groups join watch_group_members on group_id = id and person = ${person}`,
  };
}

async function erase(tx: Transaction, person: string): Promise<void> {
  await tx.lock(PATTERNS_LOCK);
  // A build under way has already read the person, so it is followed by one that has not.
  await tx.run`
    update watch_groups set recipe = jsonb_set(recipe, '{seeds}', (recipe->'seeds') - ${person}::text),
      revision = revision + 1
    where recipe->'seeds' ? ${person} or revision > built_revision`;
  await tx.run`
    with edge as (delete from edges where author = ${person} or target = ${person}),
         attack as (delete from attacks where author = ${person} or target = ${person}),
         pattern as (delete from patterns where author = ${person} or target = ${person}),
         hold as (delete from watch_group_holds where person = ${person})
    delete from watch_group_members where group_id = any(array(select id from watch_groups)) and person = ${person}`;
}
