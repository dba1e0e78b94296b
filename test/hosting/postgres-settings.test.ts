import {
  createDatabase,
  describeWithPgBouncer,
  query,
  spawnUpstander,
  startPgBouncer,
  startUpstander,
  stopAfterEach,
  TEXTS,
} from '../support';

const started = stopAfterEach();

async function expectToWork(DATABASE_URL) {
  const upstander = await started(startUpstander({ env: { DATABASE_URL } }));
  const { response } = await upstander.send({
    author: 'ash',
    text: TEXTS.suspend,
    sentAt: '2026-02-01T10:00:00Z',
  });
  expect(response.action).toBe('suspend');
  expect(await upstander.standing('ash')).toEqual({ status: 'suspended', until: response.until });
  expect((await upstander.anonymous.get('/readyz')).status).toBe(200);
  expect(upstander.output()).not.toContain('"level":"error"');
}

async function refusalOf(DATABASE_URL) {
  const { exited, output } = spawnUpstander(['serve', '--port', '0'], { DATABASE_URL });
  expect(await exited).toBe(1);
  return output();
}

test('the server’s own date style, time zone and isolation level change nothing', async () => {
  const url = await createDatabase();
  const settings = [
    "datestyle = 'SQL, DMY'",
    "intervalstyle = 'sql_standard'",
    "timezone = 'Asia/Kolkata'",
    "default_transaction_isolation = 'serializable'",
    'standard_conforming_strings = off',
  ];
  for (const setting of settings)
    await query(url, `alter database ${new URL(url).pathname.slice(1)} set ${setting}`);
  await expectToWork(url);
});

test('another program’s migrations table is named and left alone, and the remedy works', async () => {
  const url = await createDatabase();
  await query(url, "create table migrations (version text); insert into migrations values ('20240101')");
  const refusal = await refusalOf(url);
  expect(refusal).toContain('"migrations" belongs to another program');

  const remedy = url + /"(\?options=[^"]+)"/.exec(refusal)[1];
  expect(await refusalOf(remedy)).toContain('Create the schema');
  await query(url, 'create schema upstander');
  await expectToWork(remedy);
  expect(await query(url, 'select * from public.migrations')).toEqual([{ version: '20240101' }]);
});

test.each([
  [
    "create table migrations (id serial, timestamp bigint, name text); insert into migrations values (1, 1, 'Shop1')",
    'belongs to another program',
  ],
  ['create table events (id integer)', 'Another program has a table of that name'],
])('after `%s` the start names the cause', async (statement, cause) => {
  const url = await createDatabase();
  await query(url, statement);
  expect(await refusalOf(url)).toContain(cause);
});

test('LATIN1 is refused with a remedy, and SQL_ASCII works', async () => {
  const encoded = (name) =>
    createDatabase(undefined, `encoding '${name}' locale_provider libc locale 'C' template template0`);
  expect(await refusalOf(await encoded('LATIN1'))).toMatch(/encoding is LATIN1.*encoding 'UTF8'/);
  await expectToWork(await encoded('SQL_ASCII'));
});

describeWithPgBouncer('through PgBouncer', () => {
  test('a private certificate is refused with a remedy, and with that remedy session mode works', async () => {
    const pooler = await started(startPgBouncer(await createDatabase()));
    const url = `${pooler.url.replace('127.0.0.1', 'localhost')}?sslmode=require`;
    expect(await refusalOf(url)).toMatch(/certificate.*sslrootcert=/);
    await expectToWork(`${url}&sslrootcert=${pooler.certificate}`);
  });
});
