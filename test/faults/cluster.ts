import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@upstander/storage';
import { API_KEY, caller, eventually, freePort, query, spawnUpstander, startRedis } from '../support';

const ROLES = ['api', 'api', 'worker', 'worker', 'grader', 'grader'];

/** Two processes of each role on a Postgres, and perhaps a Redis, that are ours to break. */
export async function startCluster(backEnd: 'postgres' | 'redis') {
  const folder = mkdtempSync(join(tmpdir(), 'upstander-faults-'));
  chmodSync(folder, 0o755);
  const postgres = await startEmbeddedPostgres(folder);
  let redis = backEnd === 'redis' ? await startRedis() : undefined;
  const env = {
    DATABASE_URL: postgres.url,
    REDIS_URL: redis?.url,
    UPSTANDER_API_KEY: API_KEY,
    UPSTANDER_WEBHOOKS_ALLOW_PRIVATE: 'true',
  };
  const sql = (text, parameters?) => query(postgres.url, text, parameters);

  const members = [];
  for (const role of ROLES) {
    const port = await freePort();
    members.push({
      role,
      port,
      http: caller(`http://127.0.0.1:${port}`, { authorization: `Bearer ${API_KEY}` }),
    });
  }
  const launch = (member) =>
    (member.process = spawnUpstander(['serve', '--role', member.role, '--port', String(member.port)], env));
  const readiness = async (member) => (await member.http.get('/readyz')).status;
  const ready = (member) =>
    eventually(async () => (await readiness(member)) === 200, 120_000).catch(() => {
      throw new Error(`The ${member.role} is not ready:\n${member.process.output()}`);
    });
  members.forEach(launch);

  return {
    sql,
    apis: members.filter(({ role }) => role === 'api').map(({ http }) => http),
    ready: () => Promise.all(members.map(ready)),
    output: () => members.map((member) => member.process.output()).join('\n'),

    async killAndRestart(role: string) {
      const victims = members.filter((member) => member.role === role);
      await Promise.all(victims.map((member) => member.process.stop('SIGKILL')));
      victims.forEach(launch);
      await Promise.all(victims.map(ready));
    },

    /** SIGQUIT is Postgres's immediate shutdown, which leaves it to recover from its log. Its launcher restarts it. */
    async crashPostgres() {
      const [{ started }] = await sql('select pg_postmaster_start_time() as started');
      process.kill(
        Number.parseInt(readFileSync(join(folder, 'postgres/cluster/postmaster.pid'), 'utf8')),
        'SIGQUIT',
      );
      await eventually(
        async () => (await sql('select pg_postmaster_start_time() as started'))[0].started > started,
      );
    },

    flushRedis: () => redis.call('flushall'),

    /** Comes back empty, once readiness has owned up to its absence. */
    async stopAndStartRedis() {
      await redis.stop();
      await eventually(async () => (await readiness(members[0])) === 503);
      redis = await startRedis(redis.port);
    },

    async stop() {
      await Promise.all(members.map((member) => member.process.stop('SIGKILL')));
      await redis?.stop();
      await postgres.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
