import { MIGRATIONS } from '@upstander/migrations';
import type { ClientBase } from 'pg';
import { OWN_SCHEMA } from './connection/remedies';

/** `SQL_ASCII` stores whatever bytes it is given. */
const ENCODINGS = ['UTF8', 'SQL_ASCII'];

/** Any other encoding would refuse the first message with an emoji in it. */
export async function assertUsable(client: ClientBase): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('show server_encoding');
  const encoding = rows[0]?.server_encoding ?? '';
  if (ENCODINGS.includes(encoding)) return;
  throw new Error(
    `Its encoding is ${encoding}, which cannot hold every message. Make one with ` +
      `"create database upstander encoding 'UTF8' locale 'C' template template0", ` +
      'and move any data there with "upstander backup" and "upstander restore".',
  );
}

/** Empty for a database that Upstander has never opened. */
export async function appliedMigrations(client: ClientBase): Promise<string[]> {
  const { rows: columns } = await client.query<{ name: string }>(
    `select column_name as name from information_schema.columns
     where table_schema = current_schema() and table_name = 'migrations' order by 1`,
  );
  if (columns.length === 0) return [];
  if (columns.map(({ name }) => name).join() === 'id,name,timestamp') {
    const { rows } = await client.query<{ name: string }>('select name from migrations order by id');
    const applied = rows.map(({ name }) => name);
    if (applied.length === 0 || MIGRATIONS.some((Migration) => applied.includes(new Migration().name)))
      return applied;
  }
  throw new Error(`Its table "migrations" belongs to another program. ${OWN_SCHEMA}`);
}
