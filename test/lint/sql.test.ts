import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '@upstander/files';
import { migrate } from '@upstander/storage';
import { createDatabase } from '../support';

/** Each statement, as if written in `libs/review`, and what the linter says of it. */
const STATEMENTS = [
  [
    "rows<{ id: number; severity: 'low' | 'high'; openedAt: Date }>`select id, severity, opened_at from cases`",
    undefined,
  ],
  [
    'replyRows<{ openedAt: string; author: string }>`select opened_at, author as "author!" from cases`',
    undefined,
  ],
  ['run`update cases set escalated = ${true} where id = ${1}`', undefined],
  ['rows<{ gravity: string }>`select gravity from cases`', 'column "gravity" does not exist'],
  ['run`update cases set gravity = 1`', 'column "gravity" of relation "cases" does not exist'],
  ['exists`select from cases where id = ${String(1)}`', 'operator does not exist'],
  ['one<{ id: string }>`select id from cases`', 'id is number, not string'],
  ['first<{ author: string }>`select author from cases`', 'author is string | null, not string'],
  ['rows<{ id: number; caseId: number }>`select id from cases`', 'no column gives caseId'],
  ['rows<{ id: number }>`select id, password_hash from staff`', 'it lacks the column passwordHash'],
  ['run`delete from sanctions`', 'Only libs/enforcement writes sanctions'],
];

const FOLDER = packagePath('test', '.output', 'lint');
const FILES = {
  'libs/review/src/statements.ts': [
    `import type { Sql } from '${packagePath('libs', 'storage', 'src', 'sql')}'; declare const sql: Sql;`,
    ...STATEMENTS.map(([statement]) => `sql.${statement};`),
  ].join('\n'),
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "preserve", "skipLibCheck": true } }',
  'eslint.config.js': `
    import tseslint from 'typescript-eslint';
    import { checkSql } from '../../../tools/lint/sql.js';
    import { tableWriters } from '../../../tools/lint/table-writers.js';
    export default [
      { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions: { project: true } } },
      checkSql(process.env.DATABASE_URL),
      { plugins: { own: { rules: { tableWriters } } }, rules: { 'own/tableWriters': 'error' } },
    ];`,
};

let messages;
beforeAll(async () => {
  const DATABASE_URL = await createDatabase();
  await migrate(DATABASE_URL);
  mkdirSync(join(FOLDER, 'libs/review/src'), { recursive: true });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(FOLDER, name), content);
  const args = [packagePath('node_modules', 'eslint', 'bin', 'eslint.js'), '--format=json', 'libs'];
  const options = { cwd: FOLDER, env: { DATABASE_URL } };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, options).catch(
    (failure) => failure,
  );
  if (!stdout) throw new Error(stderr);
  [{ messages }] = JSON.parse(stdout);
});
afterAll(() => rmSync(FOLDER, { recursive: true, force: true }));

test.each(STATEMENTS.map((pair, at) => [...pair, at + 2]))('%s gets: %s', (_, complaint, line) => {
  const found = messages.filter((message) => message.line === line).map(({ message }) => message);
  expect(found).toEqual(complaint ? [expect.stringContaining(complaint)] : []);
});
