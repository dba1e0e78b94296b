import type { Sql, Transaction } from '@upstander/storage';
import type { Erased } from './personal-data';

/** The fields of event data that can name a person. Matching every field would mistake a user called "high" for a severity. */
const PERSON_FIELDS = ['userId', 'person', 'author', 'target', 'reporter'];

/** A platform that never hears of a sanction's start or end would enforce the wrong thing. */
const STILL_OWED = `data ? 'sanctionId' and exists (select from deliveries where event_seq = seq and status = 'pending')`;

/**
 * Events about other people name this person's messages, by ids that the platform could trace back. Prompts and
 * sanctions, which are most of the log, only ever name their own person's.
 */
const RENAME_MESSAGES = `
  with named as (
    select seq, position, listed.id from events,
      jsonb_array_elements_text(coalesce(data->'messageIds', jsonb_build_array(data->'messageId')))
        with ordinality as listed(id, position)
    where data ?| '{messageId,messageIds}' and person is distinct from $1
      and type not in ('prompt.issued', 'sanction.applied')
  ), renamed as (
    select named.seq, jsonb_agg(coalesce($2 || ':' || messages.seq, named.id) order by position) as ids
    from named left join messages on messages.id = named.id and author = $1
    group by named.seq having count(messages.seq) > 0
  )
  update events set data = data || case when data ? 'messageIds' then jsonb_build_object('messageIds', ids)
                                        else jsonb_build_object('messageId', ids->0) end
  from renamed where events.seq = renamed.seq`;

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
  await tx.run(RENAME_MESSAGES, [person, alias]);
}
