import { MIGRATIONS } from '@upstander/migrations';
import type { ClientBase } from 'pg';
import type { DataSource, Migration, MigrationInterface, QueryRunner } from 'typeorm';
import { openDataSource } from '../migrate';
import { appliedMigrations, assertUsable } from '../schema-checks';
import type { BackupHeader, BackupReader, BackupSummary } from './backup-file';
import { COPY_SETTINGS, listRelations, quoted } from './catalog';
import { loadRows } from './load-rows';

const SCRATCH_SCHEMA = 'upstander_restore';

export interface RestoreOptions {
  /** Replace what the database holds. */
  force?: boolean | undefined;
  migrations?: (new () => MigrationInterface)[];
}

/**
 * Builds the schema as it was when the backup was taken, loads the rows, and migrates on to this
 * release. It is all one transaction, so a restore that fails changes nothing.
 */
export async function restoreBackup(
  url: string,
  header: BackupHeader,
  reader: BackupReader,
  { force, migrations = MIGRATIONS }: RestoreOptions = {},
): Promise<BackupSummary> {
  const { MigrationExecutor } = await import('typeorm');
  const dataSource = await openDataSource(url, migrations);
  const runner = dataSource.createQueryRunner();
  try {
    const client = (await runner.connect()) as ClientBase;
    await runner.startTransaction();
    await client.query(COPY_SETTINGS);
    await assertUsable(client);
    await refuseIfServing(client);
    if ((await appliedMigrations(client)).length > 0) {
      if (!force) throw new Error('the database already holds data. Pass --force to replace it');
      await dropOwnObjects(dataSource, runner, client);
    }

    const executor = new MigrationExecutor(dataSource, runner);
    const known = await executor.getPendingMigrations();
    const unknown = header.migrations.find((name) => !known.some((migration) => migration.name === name));
    if (unknown)
      throw new Error(`a newer release wrote it (it has the migration ${unknown}). Upgrade Upstander`);
    const hadRun = ({ name }: Migration): boolean => header.migrations.includes(name);
    const foreign = new Set(await listRelations(client));
    for (const migration of known.filter(hadRun)) await executor.executeMigration(migration);
    const created = new Set((await listRelations(client)).filter((name) => !foreign.has(name)));
    const rows = await loadRows(client, reader, created);
    for (const migration of await executor.getPendingMigrations()) await executor.executeMigration(migration);
    // Platforms have seen events since the backup, and would ignore new ones that were numbered below them.
    await client.query('select raise_event_sequence()');

    await runner.commitTransaction();
    return { createdAt: header.createdAt, rows };
  } finally {
    // Closing the connection rolls back whatever is not committed.
    await runner.release();
    await dataSource.destroy();
  }
}

async function refuseIfServing(client: ClientBase): Promise<void> {
  const { rowCount } = await client.query(
    "select from pg_stat_activity where datname = current_database() and application_name like 'upstander%'",
  );
  if (rowCount !== 0) throw new Error('Upstander is running on this database. Stop it first');
}

/** The database may be shared. What is ours is what our migrations make, as a dry run of them shows. */
async function dropOwnObjects(
  dataSource: DataSource,
  runner: QueryRunner,
  client: ClientBase,
): Promise<void> {
  const applied = await appliedMigrations(client);
  const schema = await runner.getCurrentSchema();
  const unknown = applied.find((name) => !dataSource.migrations.some((migration) => migration.name === name));
  if (unknown)
    throw new Error(
      `the database has the migration ${unknown}, which this release does not know. Restore into an empty one`,
    );

  await client.query(
    `savepoint dry_run; create schema ${SCRATCH_SCHEMA}; set local search_path = ${SCRATCH_SCHEMA}`,
  );
  for (const name of applied)
    await dataSource.migrations.find((migration) => migration.name === name)?.up(runner);
  const { rows } = await client.query<{ type: string; identity: string }>(
    `select type, identity from pg_depend, pg_identify_object(classid, objid, 0)
     where refclassid = 'pg_namespace'::regclass and refobjid = '${SCRATCH_SCHEMA}'::regnamespace
       and type in ('table', 'view', 'materialized view', 'sequence', 'function', 'procedure', 'type')
     order by type = 'table' desc`,
  );
  await client.query('rollback to dry_run');

  for (const { type, identity } of rows) {
    const name = identity.replaceAll(`${SCRATCH_SCHEMA}.`, `${quoted(schema ?? 'public')}.`);
    await client.query(`drop ${type} if exists ${name} cascade`);
  }
  await client.query('drop table migrations');
}
