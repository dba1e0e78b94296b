import { API_KEY, startUpstander, TEXTS } from '../support';

const BOUNDARY = '===============7330845974216740156==';
const MULTIPART = `multipart/mixed; boundary="${BOUNDARY}"`;
const ANALYZE = '/v1alpha1/comments:analyze';
const WITH_KEY = `${ANALYZE}?key=${API_KEY}`;

let upstander;
beforeAll(async () => (upstander = await startUpstander({ env: { UPSTANDER_LOG_LEVEL: 'debug' } })));
afterAll(() => upstander?.stop());

const toxicity = (text, more = {}) => ({ comment: { text }, requestedAttributes: { TOXICITY: {} }, ...more });
const post = (target, body = toxicity(TEXTS.allow), header = 'accept: application/json') =>
  `POST ${target} HTTP/1.1\nContent-Type: application/json\n${header}\n\n${typeof body === 'string' ? body : JSON.stringify(body)}`;

/** As google-api-python-client writes it: lines end in LF alone, and a long Content-ID is folded. */
function multipart(calls) {
  const parts = calls.map(
    (call, id) =>
      `--${BOUNDARY}\nContent-Type: application/http\nMIME-Version: 1.0\nContent-ID: <base +\n ${id}>\n\n${call}\n`,
  );
  return `${parts.join('')}--${BOUNDARY}--\n`;
}

const send = (body, { server = upstander, path = '/batch', headers = {} } = {}) =>
  server.anonymous.request('POST', path, body, { 'content-type': MULTIPART, ...headers });

function answersIn({ status, headers, body }) {
  expect(status).toBe(200);
  const [, boundary] = /^multipart\/mixed; boundary=(.+)$/.exec(headers.get('content-type'));
  const parts = body.split(`--${boundary}`);
  expect([parts.shift(), parts.pop()]).toEqual(['', '--\r\n']);
  return parts.map((part) => {
    const [envelope, head, json] = part.split('\r\n\r\n');
    const id = /Content-ID: (.*)/.exec(envelope)?.[1];
    return { id, head, status: Number(/^HTTP\/1.1 (\d+) \w/.exec(head)[1]), body: JSON.parse(json) };
  });
}
const run = async (calls, options?) => answersIn(await send(multipart(calls), options));
const statusesOf = async (calls, options?) => (await run(calls, options)).map(({ status }) => status);

test('at the path in the discovery document, each call gets the answer that it would get alone', async () => {
  const { batchPath } = (await upstander.anonymous.get('/$discovery/rest')).body;
  const bodies = [
    toxicity(TEXTS.suspend, { clientToken: 'é😀' }),
    toxicity('a'.repeat(20_481)),
    '{',
    "{comment: {text: 'hello there my friend'}, requestedAttributes: {INSULT: {}}}",
  ];
  const answers = await run(
    bodies.map((body) => post(WITH_KEY, body)),
    { path: `/${batchPath}` },
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 400, 400, 200]);
  for (const [id, body] of bodies.entries()) {
    const alone = await upstander.anonymous.post(WITH_KEY, body);
    expect([answers[id].id, answers[id].body]).toEqual([`<response-base + ${id}>`, alone.body]);
  }
});

test('lines may end in CRLF, and a call may give a whole URL, no version and no headers', async () => {
  const call = `POST ${upstander.url}${WITH_KEY}\r\n\r\n${JSON.stringify(toxicity(TEXTS.allow))}`;
  const body = `preamble\r\n--b\r\ncontent-id: 1\r\n\r\n${call}\r\n--b\r\n\r\n${call}\r\n--b--`;
  const headers = { 'content-type': 'multipart/mixed; boundary=b' };
  expect(answersIn(await send(body, { path: '/batch/commentanalyzer/v1alpha1', headers }))).toMatchObject([
    { id: 'response-1', status: 200 },
    { id: undefined, status: 200 },
  ]);
});

test('a suggestion in a batch is kept', async () => {
  const suggestion = { comment: { text: 'batched' }, attributeScores: { INSULT: { summaryScore: {} } } };
  await run([post(`/v1alpha1/comments:suggestscore?key=${API_KEY}`, suggestion)]);
  expect(await upstander.sql('select text from score_suggestions')).toEqual([{ text: 'batched' }]);
});

test.each([
  ['nowhere', {}, 401],
  ['in its URL', { path: `/batch?key=${API_KEY}` }, 200],
  ['in x-goog-api-key', { headers: { 'x-goog-api-key': API_KEY } }, 200],
  ['as a bearer token', { headers: { authorization: `Bearer ${API_KEY}` } }, 200],
  ['that is wrong', { path: '/batch?key=a-wrong-key' }, 401],
])("with the batch's key %s, a call's own key comes first", async (_, options, inherited) => {
  const calls = [
    post(ANALYZE),
    post(WITH_KEY),
    post(ANALYZE, undefined, `X-Goog-Api-Key: ${API_KEY}`),
    post(ANALYZE, undefined, 'Authorization: Bearer a-wrong-key'),
  ];
  expect(await statusesOf(calls, options)).toEqual([inherited, 200, 200, 401]);
  expect(upstander.output()).not.toMatch(new RegExp(`${API_KEY}|a-wrong-key`));
});

test("the batch's fields apply to each call that selects none", async () => {
  const answers = await run([post(WITH_KEY), post(`${WITH_KEY}&fields=detectedLanguages`)], {
    path: '/batch?fields=languages',
  });
  expect(answers.map(({ body }) => body)).toEqual([{ languages: ['en'] }, { detectedLanguages: ['en'] }]);
});

test('no other route can be reached, even with a key and a session', async () => {
  const headers = { ...(await upstander.signIn()).headers, ...upstander.platform.headers };
  const calls = [
    ...['/v1/classify', '/v1/moderations', '/batch', `${ANALYZE}/../../v1/classify`].map((path) =>
      post(path, { text: 'hi' }),
    ),
    'GET /api/staff HTTP/1.1\n',
    `GET ${ANALYZE} HTTP/1.1\n`,
  ];
  const answers = await run(calls, { headers });
  expect(answers.map(({ status, body }) => [status, body.error.status])).toEqual(
    calls.map(() => [404, 'NOT_FOUND']),
  );
});

test('a thousand calls are answered in their order', async () => {
  const tokens = Array.from({ length: 1_000 }, (_, id) => String(id));
  const calls = tokens.map((clientToken) =>
    post(`/v1alpha1/comments:suggestscore?key=${API_KEY}`, {
      comment: { text: 'hi' },
      attributeScores: { INSULT: { summaryScore: {} } },
      doNotStore: true,
      clientToken,
    }),
  );
  expect((await run(calls)).map(({ body }) => body.clientToken)).toEqual(tokens);
});

test.each([
  ['another content type', '{}', 'application/json', 'must be multipart/mixed'],
  ['no boundary', multipart([post(WITH_KEY)]), 'multipart/mixed', 'with a boundary'],
  ['no body', '', MULTIPART, 'closing boundary'],
  ['no calls', multipart([]), MULTIPART, 'no calls'],
  ['its end cut off', multipart([post(WITH_KEY)]).slice(0, -10), MULTIPART, 'closing boundary'],
  ['a part that is no request', multipart([post(WITH_KEY), 'hello']), MULTIPART, 'part 2'],
  ['huge headers', multipart([post(WITH_KEY, '{}', `a: ${'a'.repeat(20_000)}`)]), MULTIPART, 'headers'],
  ['too many calls', multipart(Array(1_001).fill(post(WITH_KEY))), MULTIPART, '1000 calls'],
  ['too many bytes', multipart([post(WITH_KEY, ' '.repeat(11_000_000))]), MULTIPART, '10 MB'],
])("a batch with %s is refused whole, in Google's error shape", async (_, body, type, cause) => {
  const reply = await send(body, { headers: { 'content-type': type } });
  expect([reply.status, reply.body.error]).toMatchObject([
    400,
    { status: 'INVALID_ARGUMENT', message: expect.stringContaining(cause) },
  ]);
});

test('each call counts against the rate limit', async () => {
  const server = await startUpstander({ env: { UPSTANDER_RATE_LIMIT: '2' } });
  try {
    const answers = await run(Array(16).fill(post(WITH_KEY)), { server });
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200, 429]));
    expect(answers.find(({ status }) => status === 429)).toMatchObject({
      head: expect.stringMatching(/Retry-After: \d/),
      body: { error: { status: 'RESOURCE_EXHAUSTED' } },
    });
  } finally {
    await server.stop();
  }
});
