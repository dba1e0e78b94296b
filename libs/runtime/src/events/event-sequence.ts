import { Database, isPassingFailure } from '@upstander/storage';

/** Changes with a restore by `pg_restore` or by a provider, and with a failover. */
async function identityOf(database: Database): Promise<string> {
  const { table } = await database.one<{ table: string }>`select 'events'::regclass::oid::text as "table!"`;
  try {
    const { server } = await database.one<{ server: string }>`
      select system_identifier || ' ' || left(pg_walfile_name(pg_current_wal_lsn()), 8) as "server!"
      from pg_control_system()`;
    return `${table} ${server}`;
  } catch (error) {
    // Some hosted services do not offer these functions.
    if (isPassingFailure(error)) throw error;
    return table;
  }
}

/**
 * Platforms ignore a webhook whose `sequence` is lower than one that they have seen, and a restored database has
 * forgotten the latest. So when it is no longer the database that we last wrote to, numbering resumes from the clock.
 */
export async function keepSequenceRising(database: Database): Promise<void> {
  const identity = JSON.stringify(await identityOf(database));
  await database.run`
    with changed as (
      insert into settings select 'databaseIdentity', ${identity}::jsonb
      where not exists (select from settings where name = 'databaseIdentity' and value = ${identity}::jsonb)
      on conflict (name) do update set value = excluded.value returning xmax <> 0 as was_known
    )
    select raise_event_sequence() from changed where was_known`;
}
