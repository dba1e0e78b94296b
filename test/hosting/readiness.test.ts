import { createDatabase, eventually, startProxy, startUpstander, stopAfterEach, TEXTS } from '../support';

const started = stopAfterEach();

const readiness = (upstander, status) =>
  eventually(async () => {
    const reply = await upstander.anonymous.get('/readyz');
    return reply.status === status && reply.body;
  });

/** Postgres's own error for a full disk, on new messages and new tables. */
const FILL_DISK = `
  create function refuse_row() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
  create function refuse_table() returns event_trigger language plpgsql as $$ begin raise disk_full; end $$;
  create trigger no_room before insert on messages execute function refuse_row();
  create event trigger no_room on ddl_command_start when tag in ('CREATE TABLE') execute function refuse_table()`;

test('a full disk is named, to the platform and to the probe, until there is room again', async () => {
  const upstander = await started(startUpstander());
  await upstander.sql(FILL_DISK);
  const refused = await upstander.platform.post('/v1/messages', {
    id: '1',
    author: 'ash',
    text: TEXTS.allow,
  });
  expect([refused.status, refused.body.detail]).toEqual([503, expect.stringContaining('disk is full')]);
  expect((await readiness(upstander, 503)).detail).toContain('disk is full');

  await upstander.sql('drop function refuse_row, refuse_table cascade');
  expect(await readiness(upstander, 200)).toEqual({ status: 'ok' });
});

test('an API is not ready while its messages go undecided, and is once they are decided', async () => {
  const api = await started(startUpstander({ args: ['--role', 'api'] }));
  await api.platform.post('/v1/messages', { id: '1', author: 'ash', text: TEXTS.allow });
  expect((await api.anonymous.get('/readyz')).status).toBe(200);
  await api.sql("update messages set received_at = now() - interval '1 minute'");
  expect((await readiness(api, 503)).detail).toContain('not being decided');

  await started(startUpstander({ env: { DATABASE_URL: api.databaseUrl } }));
  expect(await readiness(api, 200)).toEqual({ status: 'ok' });
});

test('it is not ready while every message is being set aside', async () => {
  const upstander = await started(startUpstander());
  await upstander.sql('alter table responses add constraint broken check (false)');
  const messages = ['1', '2', '3'].map((id) => ({ id, author: 'ash', text: TEXTS.allow }));
  await upstander.platform.post('/v1/messages/batch', { messages });
  await eventually(async () => (await upstander.platform.get('/v1/backlog')).body.setAsideCount === 3);
  expect((await upstander.anonymous.get('/readyz')).body.detail).toContain('not being decided');
});

test('metrics answer a known key, and only that, while Postgres is down', async () => {
  const proxy = await started(startProxy(await createDatabase()));
  const upstander = await started(startUpstander({ env: { DATABASE_URL: proxy.url } }));
  proxy.stop();
  // Other routes fail once the cache of keys has expired.
  await eventually(
    async () => (await upstander.platform.post('/v1/classify', { text: 'hi' })).status === 503,
  );

  const { status, body } = await upstander.platform.get('/metrics');
  expect([status, body]).toEqual([200, expect.stringMatching(/^upstander_backlog_live nan$/im)]);
  const stranger = await upstander.anonymous.request('GET', '/metrics', undefined, {
    authorization: 'Bearer unknown',
  });
  expect(stranger.status).toBe(401);
  expect((await readiness(upstander, 503)).detail).toContain('Cannot reach the database');
});
