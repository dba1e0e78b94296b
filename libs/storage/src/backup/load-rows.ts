import { pipeline } from 'node:stream/promises';
import type { ClientBase } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { BackupReader, BackupSummary } from './backup-file';
import { listTables, quoted } from './catalog';

/** Fills the tables and sequences that the backup's own migrations have just `created`, with only their owner's rights. */
export async function loadRows(
  client: ClientBase,
  reader: BackupReader,
  created: Set<string>,
): Promise<BackupSummary['rows']> {
  const tables = (await listTables(client)).map(({ table }) => table).filter((table) => created.has(table));
  const restoreChecks = await suspendChecks(client, tables);
  // A migration may have put rows in, and the backup has those too.
  await client.query(`truncate ${tables.map(quoted).join()} cascade`);

  const rows: BackupSummary['rows'] = {};
  let section = await reader.section();
  for (; 'table' in section; section = await reader.section()) {
    const { table, columns } = section;
    if (tables.includes(table)) {
      const copy = client.query(copyFrom(`copy ${quoted(table)} (${columns.map(quoted).join()}) from stdin`));
      await pipeline(reader.rows(), copy);
      rows[table] = copy.rowCount;
    } else {
      // Another program's table, which shared the schema when the backup was taken.
      for (const skipped = reader.rows(); !(await skipped.next()).done;);
    }
  }
  for (const [name, value] of Object.entries(section.sequences)) {
    if (created.has(name)) await client.query('select setval($1, $2)', [quoted(name), value]);
  }

  await restoreChecks();
  await client.query(`analyze ${tables.map(quoted).join()}`);
  return rows;
}

/** With foreign keys off, tables load in any order. Putting them back checks every row at once. */
async function suspendChecks(client: ClientBase, tables: string[]): Promise<() => Promise<void>> {
  const { rows: keys } = await client.query<{ table: string; name: string; definition: string }>(
    `select conrelid::regclass::text as table, conname as name, pg_get_constraintdef(oid) as definition
     from pg_constraint where contype = 'f' and conparentid = 0 and conrelid = any($1::regclass[])`,
    [tables.map(quoted)],
  );
  for (const { table, name } of keys)
    await client.query(`alter table ${table} drop constraint ${quoted(name)}`);
  for (const table of tables) await client.query(`alter table ${quoted(table)} disable trigger user`);

  return async () => {
    for (const table of tables) await client.query(`alter table ${quoted(table)} enable trigger user`);
    for (const { table, name, definition } of keys) {
      await client.query(`alter table ${table} add constraint ${quoted(name)} ${definition}`);
    }
  };
}
