import { MIGRATIONS } from '@upstander/migrations';
import pg from 'pg';
import type { DataSource, MigrationInterface } from 'typeorm';
import { poolConfig } from './connection/connect';
import { appliedMigrations, assertUsable } from './schema-checks';
import { connectClient } from './connection/connect';
import { LOCK_SPACE } from './transaction';

export async function openDataSource(
  url: string,
  migrations: (new () => MigrationInterface)[],
): Promise<DataSource> {
  // TypeORM is slow to load, and most starts have nothing to migrate.
  const typeorm = await import('typeorm');
  const extra = poolConfig(url, { statement_timeout: '0' });
  return new typeorm.DataSource({
    type: 'postgres',
    driver: pg,
    migrations,
    installExtensions: false,
    extra,
  }).initialize();
}

async function runPending(url: string): Promise<void> {
  const dataSource = await openDataSource(url, MIGRATIONS);
  try {
    await dataSource.runMigrations({ transaction: 'all' });
  } finally {
    await dataSource.destroy();
  }
}

/** Safe when many processes start at once: one migrates and the rest wait for it. */
export async function migrate(url: string): Promise<void> {
  const client = await connectClient(url);
  try {
    await assertUsable(client);
    await client.query(
      'begin; set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0',
    );
    await client.query("select pg_advisory_xact_lock($1, hashtext('migrations'))", [LOCK_SPACE.named]);
    const known: string[] = MIGRATIONS.map((Migration) => new Migration().name);
    const applied = await appliedMigrations(client);
    const unknown = applied.find((name) => !known.includes(name));
    if (unknown)
      throw new Error(
        `The database has the migration ${unknown}, which this release does not know. Upgrade Upstander.`,
      );
    if (applied.length < known.length) await runPending(url);
  } finally {
    await client.end();
  }
}
