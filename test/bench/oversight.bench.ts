/** What the dashboard, the audit log, the backtest and privacy work cost with a million messages. */
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_POLICY } from '@upstander/policy';
import { startEmbeddedPostgres } from '../../libs/storage/src/embedded';
import { createDatabase } from '../support/database';
import { startUpstander } from '../support/upstander';
import { seedStatements } from './console/seed';

const MESSAGES = 1_000_000;
const ROUNDS = 9;

const LOG_AND_TALLIES = `
  insert into events (type, at, actor, person, case_id, data)
  select type, opened_at, 'system', author, id, jsonb_build_object('userId', author, 'messageId', 'm' || id * 20)
  from cases, unnest('{case.opened,sanction.applied,prompt.issued,sanction.expired}'::text[]) type order by id;
  insert into tallies select date_trunc('hour', sent_at), severity, action, enforced, count(*)
  from messages join verdicts on message_seq = seq join responses using (message_seq) group by 1, 2, 3, 4;
  update cases set decided_at = opened_at + interval '1 hour' where outcome is not null`;

const COUNT_FROM_MESSAGES = `select date_trunc('day', sent_at), severity, count(*)
  from messages join verdicts on message_seq = seq group by 1, 2`;

const PAGES = {
  'Dashboard, 30 days': '/api/dashboard?days=30',
  'Dashboard, all time': '/api/dashboard',
  'Audit log, newest': '/api/audit',
  'Audit log, a person': '/api/audit?q=p777',
  'Audit log, a word': '/api/audit?q=sanction',
  'Audit log, no match': '/api/audit?q=nowhere',
  'Audit log, long ago': '/api/audit?to=2001-01-01',
  'People, by prefix': '/api/people?q=p1',
  'A person’s record': '/api/people/p777',
  'A person’s timeline': '/api/people/p777/timeline',
};

async function timed(work): Promise<number> {
  const start = performance.now();
  const { status = 200, body } = await work();
  if (status !== 200) throw new Error(`${status}: ${body.detail}`);
  return performance.now() - start;
}

async function medianOf(work, rounds = ROUNDS): Promise<number> {
  const times = [];
  for (let round = 0; round < rounds; round += 1) times.push(await timed(() => work(round)));
  return times.sort((a, b) => a - b)[rounds >> 1];
}

/** Linux only. */
const peakMegabytes = (pid) =>
  Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

async function measure(server) {
  const admin = await server.signIn();
  const baseline = await medianOf(() => server.sql(COUNT_FROM_MESSAGES), 3);
  const report = (name, ms) =>
    console.log(`${name.padEnd(44)} ${ms.toFixed(0).padStart(6)} ms  ${(ms / baseline).toFixed(3)} ×`);
  console.log(`${availableParallelism()} × ${cpus()[0].model}`);
  report('Baseline: count the messages by day, in SQL', baseline);
  for (const [name, path] of Object.entries(PAGES)) report(name, await medianOf(() => admin.get(path)));

  const before = peakMegabytes(server.child.pid);
  const probes = [];
  const probing = setInterval(() => probes.push(timed(() => server.anonymous.get('/healthz'))), 20);
  const policy = { ...DEFAULT_POLICY, confidence: 0.5 };
  report('Backtest', await medianOf(() => admin.post('/api/policy/backtest', { policy }), 3));
  clearInterval(probing);
  report('  slowest other request meanwhile', Math.max(...(await Promise.all(probes))));
  console.log(`  peak memory rose by ${(peakMegabytes(server.child.pid) - before).toFixed(0)} MB`);

  report('Export a person', await medianOf((round) => admin.get(`/v1/users/p${round}/export`)));
  report('Erase a person', await medianOf((round) => admin.delete(`/v1/users/p${round}`), 3));
}

const folder = mkdtempSync(join(tmpdir(), 'upstander-bench-'));
chmodSync(folder, 0o755);
const postgres = await startEmbeddedPostgres(folder);
let server;
try {
  server = await startUpstander({
    args: ['--role', 'api'],
    env: { DATABASE_URL: await createDatabase(postgres.url) },
  });
  console.error(`Storing ${MESSAGES.toLocaleString('en')} messages…`);
  for (const statements of [seedStatements(MESSAGES), LOG_AND_TALLIES, 'vacuum analyze'])
    await server.sql(statements);
  await measure(server);
} finally {
  await server?.stop();
  await postgres.stop();
  rmSync(folder, { recursive: true, force: true });
}
