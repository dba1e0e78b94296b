import pg, { type ClientBase } from 'pg';
import type { BackupTable } from './backup-file';

export const { escapeIdentifier: quoted } = pg;

/** So that a long copy is not cut off. */
export const COPY_SETTINGS =
  'set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0';

/**
 * Every table of the schema, so that a new one is backed up without anyone having to remember it.
 * Unlogged tables are left out: they hold only what a crash may lose as well.
 */
export async function listTables(client: ClientBase): Promise<BackupTable[]> {
  const { rows } = await client.query<BackupTable>(`
    select relname as table, array_agg(attname::text order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = (select oid from pg_namespace where nspname = current_schema())
      and relkind in ('r', 'p') and not relispartition and relpersistence = 'p' and relname <> 'migrations'
      and attnum > 0 and not attisdropped and attgenerated = ''
    group by relname order by relname`);
  return rows;
}

/** The names of the schema's tables, sequences and indexes. */
export async function listRelations(client: ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ relname: string }>(
    'select relname from pg_class join pg_namespace on pg_namespace.oid = relnamespace where nspname = current_schema()',
  );
  return rows.map(({ relname }) => relname);
}
