import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { ApiError, ConnectionError, UpstanderClient } from '.';
import { parseRetryAfter, retryDelay } from './retry';

const message = { id: 'm1', author: 'wren', text: 'hello' };
const servers = [];

const json =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(JSON.stringify(body));
const hangUp = (response) => response.destroy();
const hang = () => undefined;

/** Answers each request with the next of `replies`, and repeats the last. */
async function scripted(replies, options = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, headers: request.headers, body: await text(request), at: Date.now() });
    (replies[requests.length - 1] ?? replies.at(-1))(response);
  }).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/moderation/`;
  return { requests, server, client: new UpstanderClient({ url, apiKey: 'key\n', ...options }) };
}

afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

test('a message is sent again, byte for byte, after a dropped connection and a 503', async () => {
  const { client, requests } = await scripted([hangUp, json(503, {}), json(202, { id: 'm1' })]);
  await expect(client.sendMessage(message)).resolves.toEqual({ id: 'm1' });
  expect(requests.map(({ body }) => body)).toEqual(Array(3).fill(JSON.stringify(message)));
  expect(requests[0].headers.authorization).toBe('Bearer key');
});

test('a 429 is tried again no sooner than Retry-After, even when the call is not idempotent', async () => {
  const { client, requests } = await scripted([json(429, {}, { 'retry-after': '1' }), json(201, {})]);
  await client.createWebhook('https://example.org/hook');
  expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(1000);
});

test('a call that may have had its effect is not repeated unless it is idempotent', async () => {
  const { client, requests } = await scripted([hangUp]);
  await expect(client.createWebhook('https://example.org/hook')).rejects.toBeInstanceOf(ConnectionError);
  expect(requests).toHaveLength(1);
});

test("a refusal is not retried, and carries the server's detail", async () => {
  const { client, requests } = await scripted([json(409, { detail: 'id: already used' })]);
  await expect(client.sendMessage(message)).rejects.toMatchObject({
    status: 409,
    detail: 'id: already used',
  });
  expect(requests).toHaveLength(1);
});

test('a redirect is reported and not followed', async () => {
  const { client, requests } = await scripted([json(307, {}, { location: '/elsewhere' })]);
  await expect(client.classify('hello')).rejects.toMatchObject({ status: 307 });
  expect(requests).toHaveLength(1);
});

test('a server that stalls halfway through its reply times out', async () => {
  const { client } = await scripted([(response) => response.write('{')], { timeoutMs: 100, retries: 0 });
  await expect(client.classify('hello')).rejects.toMatchObject({ reason: 'timeout' });
});

test('a stopped server is named in the error', async () => {
  const { client, server } = await scripted([], { retries: 1 });
  await once(server.close(), 'close');
  await expect(client.classify('hello')).rejects.toThrow(/127\.0\.0\.1.*ECONNREFUSED/);
});

test("the caller's signal ends a call with the caller's reason", async () => {
  const caller = new AbortController();
  const { client, server } = await scripted([hang]);
  server.on('request', () => caller.abort('enough'));
  await expect(client.classify('hello', { signal: caller.signal })).rejects.toBe('enough');
});

test('a page of HTML is not mistaken for a reply', async () => {
  const { client } = await scripted([(response) => response.end('<html>')]);
  await expect(client.getStanding('wren')).rejects.toThrow('Is it an Upstander server?');
});

test('an id stays one segment of the path', async () => {
  const { client, requests } = await scripted([json(200, {})]);
  await client.getStanding('a/b?c#é');
  expect(requests[0].url).toBe('/moderation/v1/users/a%2Fb%3Fc%23%C3%A9/standing');
  await expect(client.getStanding('..')).rejects.toThrow('cannot be part of a URL');
});

test('a bad address or key is refused at once, without quoting the key', () => {
  expect(() => new UpstanderClient({ url: 'localhost:3000', apiKey: 'key' })).toThrow('http or https');
  expect(() => new UpstanderClient({ url: 'http://localhost', apiKey: undefined })).toThrow('apiKey');
  expect(() => new UpstanderClient({ url: 'http://localhost', apiKey: 'se\ncret' })).toThrow(
    /^apiKey[^\n]*$/,
  );
});

test('Retry-After is read as seconds or as a date', () => {
  expect(parseRetryAfter('3', 0)).toBe(3000);
  expect(parseRetryAfter(new Date(9000).toUTCString(), 4000)).toBe(5000);
  expect(parseRetryAfter('soon', 0)).toBeUndefined();
});

test('a delay is never shorter than was asked, and never more than ten seconds longer', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 120_000 }),
      fc.integer({ min: 1, max: 2000 }),
      (asked, failures) => {
        const delay = retryDelay(new ApiError(429, '', asked), failures, true);
        return delay >= asked && delay <= asked + 10_000;
      },
    ),
    { seed: 1 },
  );
});
