import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';
import { eventually } from '../../support/eventually';

const CONNECTIONS = 50;
const WARM_UP_SECONDS = 2;
const MEASURED_SECONDS = 6;
const BATCH = 1_000;
const PACED_BATCHES_A_SECOND = 50;

/** Successful requests a second. `next` gives each request's path and body. */
export async function requestRate(url: string, headers: object, next: () => { path: string; body?: object }) {
  const setupRequest = (request) => {
    const { path, body } = next();
    return { ...request, path, method: body ? 'POST' : 'GET', body: JSON.stringify(body) };
  };
  const options = {
    url,
    connections: CONNECTIONS,
    headers: { ...headers, 'content-type': 'application/json' },
    requests: [{ setupRequest }],
  };
  await autocannon({ ...options, duration: WARM_UP_SECONDS });
  const result = await autocannon({ ...options, duration: MEASURED_SECONDS });
  if (result.non2xx + result.errors > 0)
    throw new Error(`${result.non2xx + result.errors} requests to ${next().path} failed.`);
  return result['2xx'] / result.duration;
}

export function settled(upstander) {
  return eventually(async () => (await upstander.platform.get('/v1/backlog')).body.live === 0, 600_000);
}

async function sendBatch(upstander, messages) {
  for (let tries = 0; tries < 1_000; tries += 1) {
    const { status, body } = await upstander.platform.post('/v1/messages/batch', { messages });
    if (status === 202 && body.accepted === messages.length) return;
    if (status !== 429) throw new Error(`A batch gave ${status}: ${JSON.stringify(body)}`);
    await sleep(200);
  }
  throw new Error('The backlog never cleared.');
}

/** Messages a second, from the first request to the last stored response. */
export async function batchRate(upstander, nextMessage, count: number): Promise<number> {
  const started = performance.now();
  let left = Math.ceil(count / BATCH);
  const send = async () => {
    while (left-- > 0) await sendBatch(upstander, Array.from({ length: BATCH }, nextMessage));
  };
  await Promise.all([send(), send()]);
  await settled(upstander);
  return count / ((performance.now() - started) / 1000);
}

/**
 * Sends at a steady rate whether or not the server keeps up, and gives the sorted times in milliseconds
 * from sending a message to receiving its prompt or sanction.
 */
export async function webhookDelays(
  upstander,
  receiver,
  nextMessage,
  rate: number,
  seconds: number,
): Promise<number[]> {
  const sentAt = new Map<string, number>();
  const requests = [];
  const started = Date.now();
  for (let tick = 0; tick < seconds * PACED_BATCHES_A_SECOND; tick += 1) {
    const due = started + (tick * 1000) / PACED_BATCHES_A_SECOND;
    await sleep(Math.max(0, due - Date.now()));
    const messages = Array.from(
      { length: Math.min(BATCH, Math.ceil(rate / PACED_BATCHES_A_SECOND)) },
      nextMessage,
    );
    for (const { id } of messages) sentAt.set(id, due);
    requests.push(sendBatch(upstander, messages));
  }
  await Promise.all(requests);
  await settled(upstander);
  await delivered(upstander);
  return receiver.events
    .filter(({ data }) => sentAt.has(data.messageId))
    .map(({ data, receivedAt }) => receivedAt - sentAt.get(data.messageId))
    .sort((a, b) => a - b);
}

export function delivered(upstander) {
  return eventually(
    async () => (await upstander.platform.get('/v1/webhooks')).body.endpoints[0].pending === 0,
    600_000,
  );
}
