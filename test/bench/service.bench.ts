/** The speed of one `upstander serve` on loopback with the `fast` model, each figure beside a baseline from the same run. */
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startEmbeddedPostgres } from '../../libs/storage/src/embedded';
import { createDatabase } from '../support/database';
import { startReceiver } from '../support/receiver';
import { spawnUpstander, startUpstander } from '../support/upstander';
import { noOpJobRate, startTrivialServer } from './service/baselines';
import { batchRate, delivered, requestRate, settled, webhookDelays } from './service/load';
import { messagesFrom } from './service/messages';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { stored: { type: 'string', default: '1000000' } },
});
const LARGE = Number(values.stored);
if (positionals.length !== 1 || !(LARGE >= 10_000 && LARGE <= 10_000_000)) {
  console.error(
    'Usage: npm run bench -- FILE [--stored N]\nFILE holds real messages. N, from 10000 to 10000000, is how many to store.',
  );
  process.exit(2);
}
const SMALL = LARGE / 10;
const PACED_SECONDS = 15;

const whole = (value: number) => Math.round(value).toLocaleString('en');
function report(measure: string, figure: string, baseline: string, met: boolean, target: string) {
  console.log(
    `${measure.padEnd(38)} ${figure.padEnd(20)} ${baseline.padEnd(44)} ${met ? 'meets' : 'MISSES'} ${target}`,
  );
}
function reportRatio(measure: string, rate: number, baselineName: string, baseline: number, target: number) {
  const ratio = rate / baseline;
  report(
    measure,
    `${whole(rate)}/s`,
    `${ratio.toFixed(2)} × ${baselineName} (${whole(baseline)}/s)`,
    ratio >= target,
    `${target} ×`,
  );
}

async function metricOf(upstander, name: string): Promise<number> {
  const { body } = await upstander.platform.get('/metrics');
  return Number(new RegExp(`^${name} (\\S+)`, 'm').exec(body)[1]);
}

function watchMemory(upstander) {
  const samples: number[] = [];
  const timer = setInterval(async () => {
    samples.push((await metricOf(upstander, 'process_resident_memory_bytes')) / 1e6);
  }, 2_000);
  return () => {
    clearInterval(timer);
    const half = Math.ceil(samples.length / 2);
    return [Math.max(...samples.slice(0, half)), Math.max(...samples.slice(-half))];
  };
}

async function measurePipeline(upstander, receiver, nextMessage, jobRate: number) {
  const ingest = async (count: number) => {
    const rate = await batchRate(upstander, nextMessage, count);
    await delivered(upstander);
    receiver.events.length = receiver.requests.length = 0;
    return rate;
  };
  await ingest(SMALL);
  const cpuBefore = await metricOf(upstander, 'process_cpu_seconds_total');
  const top = await ingest(SMALL);
  const cpuSeconds = (await metricOf(upstander, 'process_cpu_seconds_total')) - cpuBefore;
  reportRatio('Batch ingest to stored response', top, 'no-op jobs', jobRate, 4);

  const stopWatching = watchMemory(upstander);
  await ingest(LARGE - 2 * SMALL);
  const atLarge = await ingest(SMALL);
  const [earlier, later] = stopWatching();
  reportRatio(`Ingest with ${whole(LARGE)} stored`, atLarge, `that with ${whole(SMALL)}`, top, 0.8);
  const level = later <= 1.15 * earlier && Math.max(earlier, later) < 500;
  report(
    'Peak memory, second half of the load',
    `${whole(later)} MB`,
    `first half ${whole(earlier)} MB`,
    level,
    'level, under 500 MB',
  );

  const delays = await webhookDelays(upstander, receiver, nextMessage, top / 2, PACED_SECONDS);
  const [median, p99] = [0.5, 0.99].map((share) => delays[Math.floor(share * delays.length)]);
  report(
    'Accepted to webhook, 99th percentile',
    `${whole(p99)} ms`,
    `median ${whole(median)} ms, at ${whole(top / 2)}/s`,
    p99 < 1_000,
    '1 s',
  );

  const [{ bytes }] = await upstander.sql(
    'select pg_database_size(current_database()) / count(*) as bytes from messages',
  );
  console.log(`${'Processor time of Node'.padEnd(38)} ${whole((1e6 * cpuSeconds) / SMALL)} µs a message`);
  console.log(`${'Disk, with indexes and events'.padEnd(38)} ${bytes} bytes a message`);
}

async function measureRoute(name: string, target: number, upstander, trivialUrl: string, next) {
  // Measured afresh beside each route, so that both meet the same machine.
  const trivial = await requestRate(trivialUrl, {}, () => ({ path: '/trivial', body: nextText() }));
  const rate = await requestRate(upstander.url, upstander.platform.headers, next);
  reportRatio(name, rate, 'a trivial route', trivial, target);
}

async function measureRoutes(upstander, trivialUrl: string) {
  const authors = await upstander.sql('select author from messages limit 20000');
  let turn = 0;
  const measure = (name, target, next) => measureRoute(name, target, upstander, trivialUrl, next);
  await measure('POST /v1/classify', 0.5, () => ({ path: '/v1/classify', body: nextText() }));
  await measure('GET /v1/users/:id/standing', 0.4, () => ({
    path: `/v1/users/${encodeURIComponent(authors[turn++ % authors.length].author)}/standing`,
  }));
  await measure('POST /v1/messages, durable', 0.25, nextSingle);
}

const nextMessage = await messagesFrom(positionals[0]);
const nextText = () => ({ text: nextMessage().text });
const nextSingle = () => ({ path: '/v1/messages', body: nextMessage() });
const folder = mkdtempSync(join(tmpdir(), 'upstander-bench-'));
chmodSync(folder, 0o755);
const running = [await startEmbeddedPostgres(folder)];
const keep = (started) => (running.unshift(started), started);
try {
  const [{ url }] = running;
  console.log(
    `${availableParallelism()} × ${cpus()[0].model}, Node ${process.version}; the load, the server and Postgres share them.\n`,
  );
  const jobRate = await noOpJobRate(await createDatabase(url));
  await spawnUpstander(['models', 'promote', 'fast'], { DATABASE_URL: url }).exited;
  const upstander = keep(await startUpstander({ env: { DATABASE_URL: url } }));
  const receiver = await keep(await startReceiver()).register(upstander);
  await measurePipeline(upstander, receiver, nextMessage, jobRate);
  const trivial = keep(await startTrivialServer());
  await measureRoutes(upstander, trivial.url);
  await settled(upstander);
  await upstander.stop();
  const api = keep(await startUpstander({ args: ['--role', 'api'], env: { DATABASE_URL: url } }));
  await measureRoute('The same, with only the api role', 0.25, api, trivial.url, nextSingle);
} finally {
  for (const part of running) await part.stop();
  rmSync(folder, { recursive: true, force: true });
}
