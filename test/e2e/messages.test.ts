import { eventually, startUpstander, TEXTS } from '../support';

let upstander;
let platform;
beforeAll(async () => {
  upstander = await startUpstander();
  platform = upstander.platform;
});
afterAll(() => upstander?.stop());

const hello = (id, fields = {}) => ({ id, author: 'greeter', text: TEXTS.allow, ...fields });
const decided = (id) =>
  eventually(async () => {
    const { body } = await platform.get(`/v1/messages/${encodeURIComponent(id)}`);
    return body.status === 'decided' && body;
  });

test('the probes and the OpenAPI document need no key, and /v1 does', async () => {
  for (const path of ['/healthz', '/readyz', '/docs'])
    expect((await upstander.anonymous.get(path)).status).toBe(200);
  expect((await upstander.anonymous.get('/openapi.json')).body.paths).toHaveProperty([
    '/v1/messages',
    'post',
  ]);

  const refused = await upstander.anonymous.post('/v1/classify', { text: 'hi' });
  expect(refused.status).toBe(401);
  expect(refused.headers.get('content-type')).toContain('application/problem+json');
  expect(
    (await platform.request('GET', '/v1/backlog', undefined, { authorization: 'Bearer wrong' })).status,
  ).toBe(401);
});

test('a message is in the database by the time of its 202, and is then decided', async () => {
  expect(await platform.post('/v1/messages', hello('first'))).toMatchObject({
    status: 202,
    body: { id: 'first' },
  });
  expect(await upstander.sql("select id from messages where id = 'first'")).toHaveLength(1);
  expect(await decided('first')).toMatchObject({
    verdict: { bullying: false },
    response: { action: 'allow' },
  });
  expect((await platform.get('/v1/messages/never-sent')).status).toBe(404);
});

test('the same message sent twenty times at once has one effect and one reply', async () => {
  const threat = { id: 'repeated', author: 'repeater', target: 'someone', text: TEXTS.ban };
  const outcomes = await Promise.all(Array.from({ length: 20 }, () => upstander.send(threat)));
  for (const outcome of outcomes) expect(outcome).toEqual(outcomes[0]);
  expect(await upstander.sql("select id from sanctions where person = 'repeater'")).toHaveLength(1);
  expect((await platform.post('/v1/messages', { ...threat, text: 'other words' })).status).toBe(409);
});

test('a batch keeps its good messages and names the cause for each bad one', async () => {
  const messages = [
    hello('b1'),
    { id: 'b2', text: 'no author' },
    hello('b1'),
    hello('b1', { text: 'other' }),
    null,
    hello('b3', { sentAt: 'soon' }),
  ];
  const { status, body } = await platform.post('/v1/messages/batch', { messages });
  expect(status).toBe(202);
  expect(body).toEqual({
    accepted: 2,
    repeated: 1,
    rejected: [
      { index: 1, detail: 'author: is required' },
      { index: 3, detail: expect.stringContaining('other content') },
      { index: 4, detail: expect.stringContaining('message:') },
      { index: 5, detail: expect.stringContaining('sentAt:') },
    ],
  });
});

test('empty text, emoji, other scripts, NUL and half a surrogate pair are all decided', async () => {
  const texts = ['', '🎉', 'שלום', 'a\0b', 'half \ud83d pair', `\0\udc00 ${TEXTS.ban}`, '\\u0000'];
  const messages = texts.map((text, index) => hello(`odd-${index}`, { text, author: `odd-${index}` }));
  expect((await platform.post('/v1/messages/batch', { messages })).body.accepted).toBe(texts.length);
  for (const { id, text } of messages) {
    expect((await decided(id)).verdict).toEqual((await platform.post('/v1/classify', { text })).body);
  }
});

test('ids are kept exactly, whether 64-bit integers or full of punctuation', async () => {
  const { body } = await platform.post(
    '/v1/messages',
    '{"id": 1234567890123456789, "author": 7, "text": "hi"}',
  );
  expect(body.id).toBe('1234567890123456789');

  for (const odd of ['a/b?c#d:e %2F', `'"; -- {x,y} \\`, 'NULL', '__proto__', 'é'.repeat(256)]) {
    await upstander.send({ id: odd, author: odd, mentions: [odd, 'other'], text: TEXTS.ban });
    expect((await decided(odd)).id).toBe(odd);
    expect((await upstander.standing(odd)).status).toBe('banned');
  }
});

test.each([
  ['text past the limit', { text: 'a'.repeat(100_001) }, 422, 'text: is longer than the limit of 100,000'],
  ['a request past the limit', { text: 'a'.repeat(11 * 1024 * 1024) }, 413, '10 MB'],
  ['deep nesting', '['.repeat(1_000_000), 422, 'nested'],
  ['a million empty objects', `[${'{},'.repeat(1_000_000)}{}]`, 422, 'limit'],
  ['broken JSON', '{"text": secret words', 400, 'not valid JSON'],
  ['a missing field', {}, 422, 'text:'],
])('%s is refused with its cause', async (_, body, status, cause) => {
  const reply = await platform.post('/v1/classify', body);
  expect(reply).toMatchObject({ status, body: { status, detail: expect.stringContaining(cause) } });
  expect(reply.body.detail).not.toContain('secret');
});

test('a profile keeps the fields that an update leaves out', async () => {
  await platform.put('/v1/users/kid', { country: 'uk', birthYear: 2013, movedAt: '2026-01-05' });
  await platform.put('/v1/users/kid', { birthYear: null, places: ['school'] });
  expect((await platform.put('/v1/users/kid', {})).status).toBe(200);
  expect(await upstander.sql("select country, birth_year, places from profiles where id = 'kid'")).toEqual([
    { country: 'GB', birth_year: null, places: ['school'] },
  ]);
});

test('a message that always fails is set aside, blocks no other, and can be retried', async () => {
  await upstander.sql(`
    create function refuse() returns trigger language plpgsql as $$ begin
      if exists (select from messages where seq = new.message_seq and id = 'poison') then raise 'always fails'; end if;
      return new;
    end $$;
    create trigger refuse before insert on responses for each row execute function refuse()`);
  await platform.post('/v1/messages/batch', {
    messages: ['before', 'poison', 'after'].map((id) => hello(id)),
  });
  await decided('before');
  await decided('after');

  await eventually(async () => (await platform.get('/v1/messages/poison')).body.setAside);
  expect((await platform.get('/v1/backlog')).body.setAside).toMatchObject([
    { id: 'poison', error: 'always fails' },
  ]);
  expect((await platform.get('/metrics')).body).toContain('upstander_messages_set_aside 1');

  await upstander.sql('drop trigger refuse on responses');
  expect((await platform.post('/v1/backlog/retry')).body).toEqual({ queued: 1 });
  await decided('poison');
});

test('the log has request ids, and no text and no query string', async () => {
  await platform.request(
    'POST',
    '/v1/classify?key=hidden-key',
    { txt: 'hidden words' },
    { 'x-request-id': 'trace-1' },
  );
  await eventually(() => upstander.output().includes('"requestId":"trace-1"'));
  expect(upstander.output()).not.toMatch(/hidden|practice|kill you/);
});
