import { startEmbeddedPostgres, type BackupSummary } from '@upstander/storage';
import { readEnvironment } from '../serve/environment';
import { count } from '../terminal/numbers';

export interface BackupOptions {
  dataDir: string;
  force?: boolean;
}

export function externalUrl(): string | undefined {
  return readEnvironment({ DATABASE_URL: process.env.DATABASE_URL }).databaseUrl;
}

/** Unlike `serve`, it migrates nothing: a backup taken before an upgrade must still suit the old release. */
export async function withDatabase<Result>(
  dataDir: string,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const url = externalUrl();
  if (url) return work(url);
  const postgres = await startEmbeddedPostgres(dataDir);
  try {
    return await work(postgres.url);
  } finally {
    await postgres.stop();
  }
}

/** Turns Ctrl-C into a failure, so that a half-written file is removed and Postgres is stopped. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => controller.abort());
  return controller.signal;
}

export function describeRows({ rows }: BackupSummary): string {
  const total = Object.values(rows).reduce((sum, amount) => sum + amount, 0);
  return `${count(rows.messages ?? 0, 'message')} (${count(total, 'row')} in ${count(Object.keys(rows).length, 'table')})`;
}
