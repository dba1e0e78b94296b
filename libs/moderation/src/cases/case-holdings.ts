import { Injectable } from '@nestjs/common';
import type { Transaction } from '@upstander/storage';
import { PersonalData, type Erased } from '../privacy/personal-data';

/** Free text in a case where the person is the target. Cases where they are the author are deleted whole. */
const FREE_TEXT = [
  ['case_notes', 'text'],
  ['decisions', 'explanation'],
  ['appeals', 'statement'],
  ['reports', 'reason'],
  ['reports', 'appeal'],
] as const;

async function eraseFromCases(tx: Transaction, { person, alias }: Erased): Promise<void> {
  const own = 'message_seq = any(array(select seq from messages where author = $1))';
  await tx.run(`update case_messages set words = null where ${own}`, [person]);
  await tx.run(`delete from labels where ${own}`, [person]);

  const asWord = `(?<!\\w)${person.replace(/[ -/:-@[-`{-~]/g, '\\$&')}(?!\\w)`;
  const theirs = 'case_id = any(array(select id from cases where target = $1))';
  for (const [table, column] of FREE_TEXT) {
    await tx.run(`update ${table} set ${column} = regexp_replace(${column}, $2, $3, 'g') where ${theirs}`, [
      person,
      asWord,
      alias,
    ]);
  }
  // The search index keeps words in lower case, and their id may be one of them.
  await tx.run(`update case_messages set words = ts_delete(words, lower($1)) where ${theirs}`, [person]);
}

@Injectable()
export class CaseHoldings {
  constructor(personalData: PersonalData) {
    personalData.register({
      name: 'decisions',
      export: (sql, person) =>
        sql.rows(
          `select decisions.outcome, hours, explanation, applied_at from decisions join cases on cases.id = case_id
           where author = $1 and applied_at is not null and exists (select from sanctions where case_id = cases.id)
           order by decisions.id`,
          [person],
        ),
      erase: eraseFromCases,
    });
  }
}
