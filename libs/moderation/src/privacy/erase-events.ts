import type { Sql, Transaction } from '@upstander/storage';
import type { Erased } from './personal-data';

/** The fields of event data that can name a person. Matching every field would mistake a user called "high" for a severity. */
const PERSON_FIELDS = ['userId', 'person', 'author', 'target', 'reporter'];

/** A platform that never hears of a sanction's start or end would enforce the wrong thing. */
const STILL_OWED = `data ? 'sanctionId' and exists (select from deliveries where event_seq = seq and status = 'pending')`;

/** Leaves who did what and when, so that an erasure cannot hide what staff did, and nothing of whom it was about. */
export async function blankEvents(sql: Sql, condition: string, parameters: unknown[] = []): Promise<void> {
  await sql.run(
    `with blanked as (
       update events set person = null, case_id = null, data = '{"erased": true}', published = false
       where (${condition}) and not (${STILL_OWED}) returning seq
     )
     delete from deliveries where event_seq in (select seq from blanked)`,
    parameters,
  );
}

export async function eraseEvents(tx: Transaction, { person, alias }: Erased): Promise<void> {
  await blankEvents(tx, 'person = $1 or case_id = any(array(select id from cases where author = $1))', [
    person,
  ]);
  await tx.run(
    `update events set data = data || (
       select jsonb_object_agg(field, $2::text) from unnest($3::text[]) field where data->>field = $1
     )
     where person is distinct from $1 and $1 in (${PERSON_FIELDS.map((field) => `data->>'${field}'`).join(', ')})`,
    [person, alias, PERSON_FIELDS],
  );
}
