import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '@upstander/storage';
import { createDatabase, eventually, startProxy, startUpstander, stopAfterEach, TEXTS } from '../support';

const started = stopAfterEach();

test('after every connection to Postgres goes silent, messages are decided again', async () => {
  const proxy = await started(startProxy(await createDatabase()));
  const upstander = await started(startUpstander({ env: { DATABASE_URL: proxy.url } }));
  await upstander.send({ author: 'ash', text: TEXTS.allow });
  proxy.silence();

  const outcome = await eventually(() => upstander.send({ id: 'after', author: 'ash', text: TEXTS.ban }));
  expect(outcome.response.action).toBe('ban');
  await eventually(async () => (await upstander.anonymous.get('/readyz')).status === 200);
});

test('a silent transaction fails and gives up its locks, while a slow statement is left to finish', async () => {
  const url = await createDatabase();
  const proxy = await started(startProxy(url));
  const [silenced, healthy] = [new Database(proxy.url), new Database(url)];
  const slow = healthy.one`select 'finished' as state from pg_sleep(9)`;
  const stuck = silenced.transaction(async (tx) => {
    await tx.lockPeople(['ash']);
    proxy.silence();
    await tx.run`select`;
  });

  await expect(stuck).rejects.toThrow(/connection terminated/i);
  const locked = healthy.transaction((tx) => tx.lockPeople(['ash'])).then(() => 'free');
  expect(await Promise.race([locked, sleep(45_000, 'still held', { ref: false })])).toBe('free');
  expect(await slow).toEqual({ state: 'finished' });
  await Promise.all([silenced.close(), healthy.close()]);
});
