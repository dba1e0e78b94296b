// Runs ESLint beside a migrated database, against which it checks every SQL statement. Arguments go to ESLint.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createReachedTable } from '../../libs/insight/src/network/groups/reached-table';
import { Database, migrate, startEmbeddedPostgres } from '../../libs/storage/src';

async function createSchema(url: string): Promise<void> {
  await migrate(url);
  const database = new Database(url);
  // Some statements use a temporary table, which the linter's own session would not see.
  await database.transaction(async (tx) => {
    await createReachedTable(tx);
    await tx.run`create table public.reached (like pg_temp.reached including all)`;
  });
  await database.close();
}

const folder = mkdtempSync(join(tmpdir(), 'upstander-lint-'));
chmodSync(folder, 0o755);
const postgres = await startEmbeddedPostgres(folder);
try {
  await createSchema(postgres.url);
  const { status } = spawnSync(
    process.execPath,
    ['node_modules/eslint/bin/eslint.js', ...process.argv.slice(2)],
    {
      stdio: 'inherit',
      env: { ...process.env, LINT_DATABASE_URL: postgres.url },
    },
  );
  process.exitCode = status ?? 1;
} finally {
  await postgres.stop();
  rmSync(folder, { recursive: true, force: true });
}
