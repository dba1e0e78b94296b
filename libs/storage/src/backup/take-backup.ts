import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { connectClient } from '../connection/connect';
import { appliedMigrations } from '../schema-checks';
import {
  type BackupHeader,
  type BackupSection,
  type BackupSummary,
  END_OF_ROWS,
  FORMAT,
  VERSION,
} from './backup-file';
import { COPY_SETTINGS, listTables, quoted } from './catalog';

type Content = AsyncIterable<string | Buffer>;

/** Hands `write` the database as it was at one instant, before gzip. A server that is running is not held up. */
export async function takeBackup(
  url: string,
  write: (content: Content) => Promise<void>,
): Promise<BackupSummary> {
  const client = await connectClient(url);
  try {
    await client.query(`begin isolation level repeatable read read only; ${COPY_SETTINGS}`);
    const migrations = await appliedMigrations(client);
    if (migrations.length === 0) throw new Error('the database holds nothing of Upstander’s');
    const summary = { createdAt: new Date().toISOString(), rows: {} };
    await write(
      contentOf(
        client,
        { format: FORMAT, version: VERSION, createdAt: summary.createdAt, migrations },
        summary,
      ),
    );
    return summary;
  } finally {
    await client.end();
  }
}

async function* contentOf(client: pg.Client, header: BackupHeader, summary: BackupSummary): Content {
  const tables = await listTables(client);
  // Only a migration waits for this lock. Without it, one could rewrite a table that we then saw as empty.
  await client.query(`lock table ${tables.map(({ table }) => quoted(table)).join()} in access share mode`);
  yield line(header);
  for (const { table, columns } of tables) {
    yield line({ table, columns });
    const rows = client.query(
      copyTo(`copy (select ${columns.map(quoted).join()} from ${quoted(table)}) to stdout`),
    );
    yield* rows as AsyncIterable<Buffer>;
    yield END_OF_ROWS;
    summary.rows[table] = rows.rowCount;
  }
  // Sequences are outside the snapshot. Read last, they are past every row in it.
  const { rows } = await client.query<{ name: string; value: string }>(
    `select sequencename as name, last_value::text as value from pg_sequences
     where schemaname = current_schema() and last_value is not null and sequencename <> 'migrations_id_seq'`,
  );
  yield line({ sequences: Object.fromEntries(rows.map(({ name, value }) => [name, value])) });
}

function line(json: BackupHeader | BackupSection): string {
  return `${JSON.stringify(json)}\n`;
}
