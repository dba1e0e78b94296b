import pg from 'pg';
import { connectClient } from './connection/connect';

const ALREADY_EXISTS = ['42P04', '23505'];

/** The URL of another database on the same server, named after the first, and created if it is missing. */
export async function siblingDatabase(url: string, suffix: string): Promise<string> {
  const client = await connectClient(url);
  const name = `${client.database ?? 'upstander'}_${suffix}`;
  try {
    const found = await client.query('select from pg_database where datname = $1', [name]);
    if (found.rowCount === 0) await client.query(`create database ${client.escapeIdentifier(name)}`);
  } catch (error) {
    if (!(error instanceof pg.DatabaseError && ALREADY_EXISTS.includes(error.code ?? ''))) throw error;
  } finally {
    await client.end();
  }
  const sibling = new URL(url);
  sibling.pathname = `/${encodeURIComponent(name)}`;
  return sibling.href;
}
