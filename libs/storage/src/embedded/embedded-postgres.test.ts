import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { hasEmbeddedPostgres, startEmbeddedPostgres } from '.';

// A private folder, which is out of reach of the account that Postgres runs as under root.
const folder = fs.mkdtempSync(join(tmpdir(), 'upstander-embedded-'));
const dataDir = join(folder, `my data $HOME "é" ${'long'.repeat(40)}`);
const pidFile = (of = dataDir) => join(of, 'postgres/cluster/postmaster.pid');
const pid = () => Number(fs.readFileSync(pidFile(), 'utf8').split('\n')[0]);

const started = [];
async function start(where = dataDir) {
  const postgres = await startEmbeddedPostgres(where);
  started.push(postgres);
  return postgres;
}
afterEach(async () => {
  for (const postgres of started.splice(0)) await postgres.stop();
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function query(url, text) {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

test('processes that start together after a broken-off first start share one cluster, and the last stops it', async () => {
  fs.mkdirSync(join(dataDir, 'postgres/unfinished-x/base'), { recursive: true });
  expect(hasEmbeddedPostgres(dataDir)).toBe(false);
  const [first, second] = await Promise.all([start(), start()]);
  expect(second.url).toBe(first.url);
  expect(fs.readdirSync(join(dataDir, 'postgres')).join()).not.toContain('unfinished');

  await first.stop();
  await query(second.url, "create table kept as select 'é😀' as text");
  await second.stop();
  expect(fs.existsSync(pidFile())).toBe(false);
  expect(fs.statSync(folder).mode & 0o777).toBe(0o700);
});

test('it is durable, on loopback only, and wants its password', async () => {
  const { url } = await start();
  const settings = "select current_setting('fsync') as fsync, current_setting('listen_addresses') as host";
  expect(await query(url, settings)).toEqual([{ fsync: 'on', host: '127.0.0.1' }]);
  await expect(query(url.replace(/:[^:]+@/, ':guess@'), 'select 1')).rejects.toThrow(
    /password authentication/,
  );
});

test('after kill -9 it comes back at the same address with what was committed', async () => {
  const { url } = await start();
  await query(url, "insert into kept values ('just now')");
  const killed = pid();
  process.kill(killed, 'SIGKILL');
  let rows;
  while (!(rows = await query(url, 'select text from kept').catch(() => undefined))) await sleep(50);
  expect(rows).toEqual([{ text: 'é😀' }, { text: 'just now' }]);
  expect(pid()).not.toBe(killed);
});

test('a copy of a running data folder gets a Postgres of its own', async () => {
  const original = await start();
  const copied = join(folder, 'copy');
  fs.cpSync(dataDir, copied, { recursive: true });
  const copy = await start(copied);
  await query(copy.url, 'delete from kept');
  expect(await query(original.url, 'select from kept')).toHaveLength(2);
});

test('a data folder that is a file is refused in plain words', async () => {
  fs.writeFileSync(join(folder, 'file'), '');
  await expect(start(join(folder, 'file'))).rejects.toThrow(/a file, not a folder/);
});
