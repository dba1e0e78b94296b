import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import {
  caller,
  createDatabase,
  eventually,
  freePort,
  spawnUpstander,
  startUpstander,
  TEXTS,
} from '../support';

const started = [];
async function start(options) {
  const upstander = await startUpstander(options);
  started.push(upstander);
  return upstander;
}
afterEach(() => Promise.all(started.splice(0).map((upstander) => upstander.stop())));

const batchOf = (count, prefix) => ({
  messages: Array.from({ length: count }, (_, index) => ({
    id: `${prefix}-${index}`,
    author: 'chatty',
    text: TEXTS.allow,
  })),
});

test('an embedded install shows its key once, survives kill -9 with its data, and stops cleanly on Ctrl-C', async () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'upstander-serve-'));
  chmodSync(dataDir, 0o755);
  const env = {
    DATABASE_URL: '',
    UPSTANDER_API_KEY: '',
    UPSTANDER_ADMIN_EMAIL: '',
    UPSTANDER_ADMIN_PASSWORD: '',
  };
  const first = await start({ args: ['--data-dir', dataDir], env });
  const headers = { authorization: `Bearer ${/ups_\S+/.exec(first.output())[0]}` };
  const sent = await caller(first.url, headers).post('/v1/messages', {
    id: 'kept',
    author: 'kept',
    text: TEXTS.ban,
  });
  await first.stop('SIGKILL');
  expect(sent.status).toBe(202);

  const second = await start({ args: ['--data-dir', dataDir], env });
  expect(second.output()).not.toContain('ups_');
  await eventually(
    async () => (await caller(second.url, headers).get('/v1/users/kept/standing')).body.status === 'banned',
  );
  expect(await second.stop('SIGINT')).toBe(0);
  rmSync(dataDir, { recursive: true });
});

test.each([
  [{ UPSTANDER_API_KEY: 'short' }, 'UPSTANDER_API_KEY: must be 24 characters or more'],
  [{ REDIS_URL: 'not a url' }, 'REDIS_URL: must be a URL'],
  [{ UPSTANDER_ADMIN_EMAIL: 'admin@example.test' }, 'must be set together with UPSTANDER_ADMIN_PASSWORD'],
  [{ UPSTANDER_TRUSTED_PROXIES: 'everyone' }, 'UPSTANDER_TRUSTED_PROXIES'],
  [{}, 'Cannot open the database at DATABASE_URL'],
])('the setting %j stops the start with a plain error', async (env, error) => {
  const DATABASE_URL = `postgres://user:secret@127.0.0.1:${await freePort()}/nothing`;
  const { exited, output } = spawnUpstander(['serve', '--port', '0'], { DATABASE_URL, ...env });
  expect(await exited).toBe(1);
  expect(output()).toContain(error);
  expect(output()).not.toMatch(/secret|\n +at /);
});

test('a Redis that is not there stops the start with a plain error', async () => {
  const env = { DATABASE_URL: await createDatabase(), REDIS_URL: `redis://127.0.0.1:${await freePort()}` };
  const { exited, output } = spawnUpstander(['serve', '--port', '0'], env);
  expect(await exited).toBe(1);
  expect(output()).toContain('Cannot open the queue at REDIS_URL');
});

describe('with no worker running', () => {
  test('two APIs that start together migrate once and share one rate limit', async () => {
    const options = {
      args: ['--role', 'api'],
      env: { DATABASE_URL: await createDatabase(), UPSTANDER_RATE_LIMIT: '10' },
    };
    const [one, other] = await Promise.all([start(options), start(options)]);
    expect((await one.platform.post('/v1/messages/batch', batchOf(1_000, 'rate'))).status).toBe(202);

    const refused = await other.platform.get('/v1/users/anyone/standing');
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(10);
  });

  test('a full backlog of history is answered with 429, while live messages are still taken', async () => {
    const { platform } = await start({ args: ['--role', 'api'], env: { UPSTANDER_MAX_BACKLOG: '50' } });
    expect((await platform.post('/v1/messages/batch', { ...batchOf(50, 'old'), history: true })).status).toBe(
      202,
    );
    const refused = await platform.post('/v1/messages/batch', { ...batchOf(1, 'older'), history: true });
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '2']);
    expect((await platform.post('/v1/messages/batch', batchOf(1, 'live'))).status).toBe(202);
  });

  test('a live message sent after an import is decided ahead of it', async () => {
    const api = await start({ args: ['--role', 'api'] });
    for (let part = 0; part < 8; part += 1) {
      await api.platform.post('/v1/messages/batch', { ...batchOf(1_000, `old-${part}`), history: true });
    }
    await api.platform.post('/v1/messages/batch', batchOf(1, 'live'));
    await start({ env: { DATABASE_URL: api.databaseUrl } });
    await eventually(async () => (await api.sql('select from backlog')).length === 0);

    const [{ ahead }] = await api.sql(
      `select count(*)::int as ahead from responses where decided_at <
         (select decided_at from responses join messages on seq = message_seq where id = 'live-0')`,
    );
    expect(ahead).toBeLessThanOrEqual(1_000);
  });
});

test('a slow request is cut off, and one under way at a stop is still answered', async () => {
  const upstander = await start();
  const open = async (head) => {
    const socket = connect(Number(new URL(upstander.url).port), '127.0.0.1');
    await once(socket, 'connect');
    socket.write(`POST /v1/classify HTTP/1.1\r\nhost: test\r\n${head}`);
    return socket;
  };
  expect(await text(await open('x-never-finished: '))).toContain('408');

  const { authorization } = upstander.platform.headers;
  const socket = await open(
    `authorization: ${authorization}\r\ncontent-type: application/json\r\nexpect: 100-continue\r\ncontent-length: 13\r\n\r\n`,
  );
  await once(socket, 'readable');
  const stopped = upstander.stop();
  await eventually(() =>
    fetch(`${upstander.url}/healthz`).then(
      () => false,
      () => true,
    ),
  );
  socket.write('{"text":"hi"}');
  expect(await text(socket)).toContain('"bullying":false');
  expect(await stopped).toBe(0);
});
