import { UpstanderClient } from 'upstander';
import { API_KEY, caller, eventually, startUpstander, TEXTS } from '../support';
import { ageDrafts, makeMild } from '../support/drafts';

const [HARMLESS, MILD, SEVERE] = [TEXTS.allow, TEXTS.reflect, TEXTS.suspend];
let upstander, secondApi, client, admin;

const check = (author, text, draftId?) => client.checkDraft({ author, text, draftId });
const end = (author, draftId, choice) => client.endDraft({ author, draftId, choice });
const counts = async () => (await admin.get('/api/drafts/counts')).body;
const pageOf = async (author) =>
  caller(upstander.url, { authorization: `Bearer ${(await client.createDraftToken(author)).token}` });

beforeAll(async () => {
  upstander = await startUpstander({ env: { UPSTANDER_LOG_LEVEL: 'debug' } });
  await makeMild(upstander, MILD);
  secondApi = await startUpstander({ args: ['--role', 'api'], env: { DATABASE_URL: upstander.databaseUrl } });
  client = new UpstanderClient({ url: upstander.url, apiKey: API_KEY });
  admin = await upstander.signIn();
});
beforeEach(() => upstander.sql('truncate drafts, draft_counts'));
afterAll(() => Promise.all([upstander?.stop(), secondApi?.stop()]));

test('a harmless draft is allowed and leaves no trace', async () => {
  expect(await check('ash', HARMLESS)).toMatchObject({ action: 'allow', waitSeconds: 0 });
  expect(await upstander.sql('select from drafts union all select from draft_counts')).toEqual([]);
});

test('a mild draft can be sent once the wait is over, and counts once as unchanged', async () => {
  const { draftId, ...first } = await check('ash', MILD);
  expect(first).toMatchObject({ action: 'confirm', waitSeconds: 60 });
  await expect(end('ash', draftId, 'send')).rejects.toMatchObject({ status: 409 });
  await ageDrafts(upstander, 'ash', 60);
  expect(await end('ash', draftId, 'send')).toEqual({ result: 'unchanged', covered: false });
  await expect(end('ash', draftId, 'send')).rejects.toMatchObject({ status: 404 });
  expect(await counts()).toEqual({ unchanged: 1, softened: 0, dropped: 0, abandoned: 0 });
});

test('a severe draft is refused, then warned of by another process, with the wait still running', async () => {
  const { draftId, action } = await check('ash', SEVERE);
  expect(action).toBe('revise');
  await ageDrafts(upstander, 'ash', 10);
  const { body } = await secondApi.platform.post('/v1/drafts/check', {
    author: 'ash',
    text: SEVERE,
    draftId,
  });
  expect(body).toMatchObject({ draftId, action: 'warn' });
  expect(body.waitSeconds).toBeGreaterThan(0);
  expect(body.waitSeconds).toBeLessThanOrEqual(50);
  await ageDrafts(upstander, 'ash', 50);
  expect(await end('ash', draftId, 'send')).toEqual({ result: 'unchanged', covered: true });
});

test('of many first tries at once on two processes, exactly one is the refusal', async () => {
  const draft = { author: 'ash', text: SEVERE, draftId: 'chosen-by-the-platform' };
  const replies = await Promise.all(
    [upstander, secondApi, upstander, secondApi].map(({ platform }) =>
      platform.post('/v1/drafts/check', draft),
    ),
  );
  expect(replies.map(({ body }) => body.action).sort()).toEqual(['revise', 'warn', 'warn', 'warn']);
});

test('an edit is scored afresh, and softened and dropped drafts are counted', async () => {
  const { draftId } = await check('ash', SEVERE);
  expect(await check('ash', HARMLESS, draftId)).toMatchObject({ draftId, action: 'allow', waitSeconds: 0 });
  await end('ash', (await check('ash', MILD)).draftId, 'drop');
  expect(await counts()).toEqual({ unchanged: 0, softened: 1, dropped: 1, abandoned: 0 });
});

test("no id, someone else's id, a spent id and a stale id all start from the beginning", async () => {
  const fromTheStart = { action: 'revise', waitSeconds: 60 };
  const { draftId } = await check('ash', SEVERE);
  await check('ash', SEVERE, draftId);
  await ageDrafts(upstander, 'ash', 60);
  expect(await check('ash', SEVERE)).toMatchObject(fromTheStart);
  await expect(end('birch', draftId, 'send')).rejects.toMatchObject({ status: 404 });
  expect(await check('birch', SEVERE, draftId)).toMatchObject(fromTheStart);
  await end('ash', draftId, 'send');
  expect(await check('ash', SEVERE, draftId)).toMatchObject(fromTheStart);
  await ageDrafts(upstander, 'ash', 3600);
  expect(await check('ash', SEVERE, draftId)).toMatchObject(fromTheStart);
});

test('one author can hold only so many drafts open', async () => {
  for (let i = 0; i < 23; i++) await check('ash', MILD);
  expect(await upstander.sql('select from drafts')).toHaveLength(20);
  expect((await counts()).abandoned).toBe(3);
});

test('a grader forgets stale drafts and keeps fresh ones', async () => {
  await Promise.all([check('ash', MILD), check('birch', MILD)]);
  await ageDrafts(upstander, 'ash', 3600);
  const grader = await startUpstander({
    args: ['--role', 'grader'],
    env: { DATABASE_URL: upstander.databaseUrl },
  });
  await eventually(async () => (await counts()).abandoned === 1).finally(() => grader.stop());
  expect(await upstander.sql('select author from drafts')).toEqual([{ author: 'birch' }]);
});

test('a threat in a draft brings no sanction, and its text is in no table and no log', async () => {
  const text = `${TEXTS.ban} zebracorn`;
  await check('cedar', text, (await check('cedar', text)).draftId);
  expect(await client.getStanding('cedar')).toEqual({ status: 'good', until: null });
  const tables = await upstander.sql(
    `select table_name as name, query_to_xml(format('select * from %I.%I', table_schema, table_name), true, false, '')::text as rows
     from information_schema.tables where table_schema not in ('pg_catalog', 'information_schema')`,
  );
  const holding = (word) => tables.filter(({ rows }) => rows.includes(word)).map(({ name }) => name);
  expect(holding('cedar')).toEqual(['drafts']);
  expect(holding('zebracorn')).toEqual([]);
  expect(Object.keys((await upstander.sql('select * from drafts'))[0])).toEqual([
    'author',
    'id',
    'action',
    'refused',
    'ready_at',
  ]);
  expect(upstander.output()).not.toContain('zebracorn');
});

test('a platform must name the author', async () => {
  const { status, body } = await upstander.platform.post('/v1/drafts/check', { text: MILD });
  expect([status, body.detail]).toEqual([422, 'author: is required']);
});

test("a token checks its own person's drafts, and does nothing else", async () => {
  const page = await pageOf('elm');
  const { body } = await page.post('/v1/drafts/check', { text: SEVERE });
  expect((await check('elm', SEVERE, body.draftId)).action).toBe('warn');
  expect((await page.post('/v1/drafts/check', { author: 'ash', text: MILD })).status).toBe(403);
  expect((await page.post('/v1/drafts/tokens', { author: 'elm' })).status).toBe(401);
  expect((await page.get('/v1/users/elm/standing')).status).toBe(401);
});

test('an altered token is refused, in a reply that a page can read', async () => {
  const { token, expiresAt } = await client.createDraftToken('elm');
  expect(Date.parse(expiresAt) - Date.now()).toBeLessThanOrEqual(15 * 60_000);
  const page = caller(upstander.url, { authorization: `Bearer ${token.slice(0, -4)}AAAA` });
  const { status, headers } = await page.post('/v1/drafts/check', { text: MILD });
  expect([status, headers.get('access-control-allow-origin')]).toEqual([401, '*']);
});

test('one person who checks without pause is slowed, and no one else is', async () => {
  const page = await pageOf('fir');
  await eventually(async () => {
    const replies = await Promise.all(Array.from({ length: 40 }, () => page.get('/v1/drafts/rules')));
    return replies.some(({ status }) => status === 429);
  });
  expect((await (await pageOf('oak')).get('/v1/drafts/rules')).status).toBe(200);
});

test('only the routes that take a token are open to other origins', async () => {
  const paths = [
    '/v1/drafts/check',
    '/v1/drafts/end',
    '/v1/drafts/tokens',
    '/v1/classify',
    '/api/drafts/counts',
  ];
  const preflights = await Promise.all(paths.map((path) => upstander.anonymous.request('OPTIONS', path)));
  expect(preflights.map(({ headers }) => headers.get('access-control-allow-origin'))).toEqual([
    '*',
    '*',
    null,
    null,
    null,
  ]);
});
