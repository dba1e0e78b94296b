import {
  createReadStream,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MIGRATIONS } from '@upstander/migrations';
import { BackupReader, restoreBackup } from '@upstander/storage';
import { createDatabase, query, spawnUpstander, startUpstander, TEXTS } from '../support';

const folder = mkdtempSync(join(tmpdir(), 'upstander-backup-'));
const dataDir = join(folder, 'data');
const file = join(folder, 'one.backup.gz');
const AWKWARD = 'tabs\t, a line\n\\.\nthat ends a copy, \\N and 😀';

async function run(args, DATABASE_URL?) {
  const command = spawnUpstander(args, { DATABASE_URL });
  return { code: await command.exited, output: command.output() };
}
const messageIds = async (url) =>
  (await query(url, 'select id from messages order by seq')).map(({ id }) => id);

let threat;
beforeAll(async () => {
  const server = await startUpstander({ args: ['--data-dir', dataDir], env: { DATABASE_URL: '' } });
  try {
    threat = await server.send({ id: 'threat', author: 'rook', target: 'wren', text: TEXTS.ban });
    await server.send({ id: 'awkward', author: 'wren', text: AWKWARD });
    expect(await run(['backup', file, '--data-dir', dataDir])).toEqual({
      code: 0,
      output: expect.stringContaining('2 messages'),
    });
    // The backup shared the server's Postgres, and must have left it running.
    await server.send({ id: 'later', author: 'wren', text: TEXTS.allow });
  } finally {
    await server.stop();
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

test('a backup is private, and replaces no file unasked', async () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await run(['backup', file, '--data-dir', dataDir])).toEqual({
    code: 1,
    output: expect.stringContaining('--force'),
  });
});

test('a backup of a folder with no data is refused, and makes none', async () => {
  const absent = join(folder, 'absent');
  expect((await run(['backup', '-', '--data-dir', absent])).output).toContain('There is no data');
  expect(existsSync(absent)).toBe(false);
});

test('an embedded install moves to an external Postgres, and carries on there', async () => {
  const url = await createDatabase();
  expect((await run(['restore', file], url)).code).toBe(0);
  const server = await startUpstander({ env: { DATABASE_URL: url } });
  try {
    expect((await server.platform.get('/v1/messages/threat')).body).toEqual(threat);
    expect((await server.standing('rook')).status).toBe('banned');
    expect(await server.sql("select text from messages where id = 'awkward'")).toEqual([{ text: AWKWARD }]);
    expect((await server.send({ author: 'moss', target: 'wren', text: TEXTS.ban })).response.action).toBe(
      'ban',
    );
    expect((await run(['restore', file, '--force'], url)).output).toContain('Stop it first');
  } finally {
    await server.stop();
  }
});

test('data is replaced only when forced, and only by a whole backup', async () => {
  const url = await createDatabase();
  await query(url, "create table neighbour as select 'not ours' as note");
  await run(['restore', file], url);
  await query(url, "update messages set id = 'changed' where id = 'awkward'");
  const cut = join(folder, 'cut.backup.gz');
  writeFileSync(cut, readFileSync(file).subarray(0, -4));

  expect(await run(['restore', file], url)).toEqual({
    code: 1,
    output: expect.stringContaining('already holds data'),
  });
  expect(await run(['restore', cut, '--force'], url)).toEqual({
    code: 1,
    output: expect.stringContaining('cut short'),
  });
  expect(await messageIds(url)).toEqual(['threat', 'changed']);

  expect((await run(['restore', file, '--force'], url)).code).toBe(0);
  expect(await messageIds(url)).toEqual(['threat', 'awkward']);
  expect(await query(url, 'select note from neighbour')).toEqual([{ note: 'not ours' }]);
});

describe('across releases', () => {
  class Later9999999999999 {
    name = 'Later9999999999999';
    up = (runner) =>
      runner.query('alter table messages rename id to old_id; update messages set old_id = upper(old_id)');
  }

  async function restoreWith(migrations) {
    const url = await createDatabase();
    const reader = new BackupReader(createReadStream(file));
    await restoreBackup(url, await reader.header(), reader, { migrations });
    return url;
  }

  test('an older backup is loaded first and migrated after', async () => {
    const url = await restoreWith([...MIGRATIONS, Later9999999999999]);
    expect(await query(url, 'select old_id from messages order by seq')).toEqual([
      { old_id: 'THREAT' },
      { old_id: 'AWKWARD' },
    ]);
  });

  test('a newer backup is refused', async () => {
    await expect(restoreWith(MIGRATIONS.slice(0, -1))).rejects.toThrow(/newer release/);
  });
});
