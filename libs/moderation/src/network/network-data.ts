import { Injectable } from '@nestjs/common';
import type { Sql, Transaction } from '@upstander/storage';
import { PersonalData } from '../privacy/personal-data';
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
    days: await sql.rows(
      `select (date '1970-01-01' + day)::text as day,
              coalesce(sum(messages) filter (where author = $1), 0) as sent, coalesce(sum(abusive) filter (where author = $1), 0) as abusive_sent,
              coalesce(sum(messages) filter (where target = $1), 0) as received, coalesce(sum(abusive) filter (where target = $1), 0) as abusive_received
       from edges where author = $1 or target = $1 group by edges.day order by edges.day`,
      [person],
    ),
    patterns: await sql.rows(
      `select kind, case when target = $1 then 'target' else 'author' end as role, started_at, last_at
       from patterns where target = $1 or author = $1 order by id`,
      [person],
    ),
    watchGroups: await sql.rows(
      'select name from watch_groups join watch_group_members on group_id = id and person = $1',
      [person],
    ),
  };
}

async function erase(tx: Transaction, person: string): Promise<void> {
  await tx.lock(PATTERNS_LOCK);
  // A build under way has already read the person, so it is followed by one that has not.
  await tx.run(
    `update watch_groups set recipe = jsonb_set(recipe, '{seeds}', (recipe->'seeds') - $1::text), revision = revision + 1
     where recipe->'seeds' ? $1 or revision > built_revision`,
    [person],
  );
  await tx.run(
    `with edge as (delete from edges where author = $1 or target = $1),
          attack as (delete from attacks where author = $1 or target = $1),
          pattern as (delete from patterns where author = $1 or target = $1),
          hold as (delete from watch_group_holds where person = $1)
     delete from watch_group_members where group_id = any(array(select id from watch_groups)) and person = $1`,
    [person],
  );
}
