import { MIGRATIONS } from '@upstander/migrations';
import { openDataSource } from '../../libs/storage/src/migrate';
import { createDatabase, query, startUpstander } from '../support';

const WRITINGS = [
  'freak😡',
  '“freak”',
  'freak…',
  '¡FREAK!',
  'freak/loser',
  'ok.freak',
  '<freak>',
  '「freak」',
];

/** A case as release 0.1.0 stored it. */
const OLD_CASE = `
  with message as (
    insert into messages (id, author, text, observe, history, sent_at) values ($1, $1, $2, false, false, now()) returning seq
  ), opened as (
    insert into cases (subject, author, target, severity, priority, sources) values ($1, $1, $3, 'low', 10, '{report}') returning id
  )
  insert into case_messages (case_id, message_seq, words)
  select id, seq, ts_delete(strip(to_tsvector('simple', $2)), 'kit') from message, opened`;

let upstander, admin;
const authorsFor = async (words) =>
  (await admin.get(`/api/cases?q=${encodeURIComponent(words)}`)).body.cases
    .map(({ author }) => author)
    .sort();

beforeAll(async () => {
  const url = await createDatabase();
  const released = await openDataSource(
    url,
    MIGRATIONS.filter(({ name }) => name.slice(-13) <= '1797700600000'),
  );
  await released.runMigrations();
  await released.destroy();
  for (const [at, writing] of WRITINGS.entries())
    await query(url, OLD_CASE, [`old-${at}`, `what a ${writing}`, null]);
  await query(url, OLD_CASE, ['about-erased', 'kit is a weirdo…', 'erased:1']);

  upstander = await startUpstander({ env: { DATABASE_URL: url } });
  admin = await upstander.signIn();
  for (const [at, writing] of WRITINGS.entries()) {
    await upstander.send({ id: `new-${at}`, author: `new-${at}`, text: `what a ${writing}` });
    await upstander.platform.post('/v1/reports', { reporter: 'wren', messageId: `new-${at}` });
  }
});
afterAll(() => upstander?.stop());

test.each(['freak', '“Freak”'])(
  'a search for %s finds the word whatever touches it, in old cases too',
  async (words) => {
    expect(await authorsFor(words)).toEqual(
      ['new', 'old'].flatMap((age) => WRITINGS.map((_, at) => `${age}-${at}`)),
    );
  },
);

test('an emoji can be searched for', async () => {
  expect(await authorsFor('😡')).toEqual(['new-0', 'old-0']);
});

test('indexing old cases again does not bring back an erased id', async () => {
  expect([await authorsFor('weirdo'), await authorsFor('kit')]).toEqual([['about-erased'], []]);
});
