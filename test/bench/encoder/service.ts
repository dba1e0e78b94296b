import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Corpus } from '@upstander/ml';
import { startEmbeddedPostgres } from '../../../libs/storage/src/embedded';
import { Random } from '../../../ml/src/training/random';
import { encoderProcessesOf } from '../../support/encoder';
import { startUpstander } from '../../support/upstander';

const LIMIT = 100_000;
const IMPORTED = 3_000;

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Times one call after another, for as long as `goesOn` holds. */
async function timeWhile(goesOn: (calls: number) => boolean | Promise<boolean>, call, gapMs = 0) {
  const times = [];
  do {
    times.push(await millisecondsOf(call));
    await sleep(gapMs);
  } while (await goesOn(times.length));
  times.sort((a, b) => a - b);
  return `median ${Math.round(times[times.length >> 1])} ms, slowest of ${times.length} ${Math.round(times.at(-1))} ms`;
}

function megabytesOf(pid: number): number {
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1000;
}

async function measure(upstander, corpus: Corpus) {
  const textsOf = (set) =>
    new Random().shuffle([...new Set(corpus.rows(set, 'train').map(({ text }) => text))]);
  const chat = textsOf('askfm');
  const classify = (text = chat.pop()) => upstander.platform.post('/v1/classify', { text });
  const send = () => upstander.send({ author: `author-${chat.length}`, text: chat.pop() });
  const results = {
    'POST /v1/classify, idle': await timeWhile((calls) => calls < 300, classify),
    'GET /healthz, idle': await timeWhile(
      (calls) => calls < 300,
      () => upstander.anonymous.get('/healthz'),
    ),
    'A live message, idle': await timeWhile((calls) => calls < 50, send, 50),
  };

  const history = textsOf('formspring')
    .slice(0, IMPORTED)
    .map((text, at) => ({ id: `old-${at}`, author: `old-${at}`, text }));
  const isImporting = async () =>
    (await upstander.sql('select from backlog where history limit 1')).length > 0;
  const took = await millisecondsOf(async () => {
    while (history.length > 0)
      await upstander.platform.post('/v1/messages/batch', {
        history: true,
        messages: history.splice(0, 1_000),
      });
    results['A live message, during an import'] = await timeWhile(isImporting, send, 250);
  });
  results['That import, to stored responses'] = `${Math.round((IMPORTED * 1000) / took)} messages a second`;

  for (const [name, set] of Object.entries({ English: 'goemotions', Chinese: 'cold' })) {
    let ms;
    const long = millisecondsOf(() => classify(textsOf(set).join(' ').slice(0, LIMIT).toWellFormed())).then(
      (time) => (ms = time),
    );
    const others = await timeWhile(() => ms === undefined, classify, 250);
    results[`The longest text, in ${name}`] = `${Math.round(await long)} ms; others meanwhile: ${others}`;
  }

  const peaks = [upstander.child.pid, ...encoderProcessesOf(upstander.child.pid)]
    .map(megabytesOf)
    .map(Math.round);
  results['Peak memory, server and encoders'] =
    `${peaks.join(' + ')} = ${peaks.reduce((sum, peak) => sum + peak)} MB`;
  return results;
}

/** One `upstander serve` with every role, on loopback. Linux only, as it reads `/proc`. */
export async function measureService(corpus: Corpus) {
  const folder = mkdtempSync(join(tmpdir(), 'upstander-bench-'));
  chmodSync(folder, 0o755);
  const running = [await startEmbeddedPostgres(folder)];
  try {
    running.unshift(await startUpstander({ env: { DATABASE_URL: running[0].url } }));
    return await measure(running[0], corpus);
  } finally {
    for (const part of running) await part.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
