import {
  ADMIN,
  describeWithBrowser,
  describeWithRedis,
  startReceiver,
  startRedis,
  startUpstander,
  TEXTS,
} from '../support';
import { launchBrowser, openPage } from '../support/browser';

async function threatIsBannedAndLifted(env) {
  const [upstander, receiver, browser] = await Promise.all([
    startUpstander({ env }),
    startReceiver(),
    launchBrowser(),
  ]);
  try {
    await receiver.register(upstander);
    const page = await openPage(browser, `${upstander.url}/queues/urgent`);
    await page.getByLabel('Email').fill(ADMIN.email);
    await page.getByLabel('Password', { exact: true }).fill(ADMIN.password);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.getByText('Nothing is waiting').waitFor();

    const threat = { id: 'threat', author: 'flint', target: 'fern', text: TEXTS.ban };
    expect((await upstander.platform.post('/v1/messages', threat)).status).toBe(202);
    expect((await receiver.waitFor('sanction.applied', 'flint')).data).toMatchObject({
      action: 'ban',
      automatic: true,
    });
    expect(await upstander.standing('flint')).toEqual({ status: 'banned', until: null });

    await page.getByRole('link', { name: 'Case 1' }).click();
    expect(
      await page.getByRole('region', { name: 'Conversation' }).locator('mark').first().textContent(),
    ).toContain('kill');
    await page.getByRole('button', { name: 'Lift the ban' }).click();

    expect((await receiver.waitFor('sanction.lifted', 'flint')).data.standing.status).toBe('good');
    expect(await upstander.standing('flint')).toEqual({ status: 'good', until: null });
    await page.goto((await receiver.waitFor('case.decided', 'flint')).data.noticeUrl);
    await page.getByRole('heading', { name: 'Your ban has been lifted' }).waitFor();
    expect(page.faults).toEqual([]);
  } finally {
    await Promise.all([browser.close(), upstander.stop(), receiver.stop()]);
  }
}

// Each waits out the real time for undoing, so they wait together.
describeWithBrowser('a threat is banned, the platform is told, and a moderator lifts the ban', () => {
  test.concurrent('with the queue on Postgres', () => threatIsBannedAndLifted({}));

  describeWithRedis('and', () => {
    test.concurrent('with the queue on Redis', async () => {
      const redis = await startRedis();
      await threatIsBannedAndLifted({ REDIS_URL: redis.url }).finally(redis.stop);
    });
  });
});
