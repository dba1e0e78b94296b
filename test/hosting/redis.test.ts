import {
  describeWithRedis,
  eventually,
  startProxy,
  startRedis,
  startRedisCluster,
  startUpstander,
  stopAfterEach,
  TEXTS,
} from '../support';

const started = stopAfterEach();

describeWithRedis('on Redis', () => {
  test('messages are decided in cluster mode', async () => {
    const cluster = await started(startRedisCluster());
    const upstander = await started(startUpstander({ env: { REDIS_URL: cluster.url } }));
    expect((await upstander.send({ author: 'ash', text: TEXTS.ban })).response.action).toBe('ban');
    expect((await upstander.anonymous.get('/readyz')).status).toBe(200);
    expect(upstander.output()).not.toContain('"level":"error"');
    expect(await upstander.stop()).toBe(0);
  });

  test('messages are decided again after every connection goes silent', async () => {
    const proxy = await started(startProxy((await started(startRedis())).url));
    const upstander = await started(startUpstander({ env: { REDIS_URL: proxy.url } }));
    await upstander.send({ author: 'ash', text: TEXTS.allow });
    proxy.silence();
    const outcome = await eventually(() => upstander.send({ id: 'after', author: 'ash', text: TEXTS.ban }));
    expect(outcome.response.action).toBe('ban');
  });
});
