import { createHmac } from 'node:crypto';
import { verifyWebhook, WebhookError } from '.';

const key = Buffer.from('a key for these tests alone');
const secret = `whsec_${key.toString('base64')}`;
const event = { id: 'evt_1', type: 'sanction.expired', data: { userId: 'zoë' } };
const body = JSON.stringify(event);

function signed({ secondsAgo = 0, signingKey = key } = {}) {
  const timestamp = String(Math.floor(Date.now() / 1000) - secondsAgo);
  const signature = createHmac('sha256', signingKey).update(`evt_1.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': 'evt_1', 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}

test('a signed webhook is read from text or bytes, with Node or Fetch headers', () => {
  expect(verifyWebhook(body, signed(), secret)).toEqual(event);
  expect(verifyWebhook(Buffer.from(body), new Headers(signed()), secret)).toEqual(event);
});

test('during a rotation, one good signature among several is enough', () => {
  const headers = signed();
  headers['webhook-signature'] = [
    signed({ signingKey: 'old' })['webhook-signature'],
    headers['webhook-signature'],
  ];
  expect(verifyWebhook(body, headers, secret)).toEqual(event);
});

test.each([
  ['altered', `${body} `, signed()],
  ['signed with another key', body, signed({ signingKey: 'other' })],
  ['ten minutes old', body, signed({ secondsAgo: 600 })],
  ['unsigned', body, {}],
])('a webhook that is %s is refused', (_, received, headers) => {
  expect(() => verifyWebhook(received, headers, secret)).toThrow(WebhookError);
});

test("a parsed body or a missing secret is named as the receiver's mistake", () => {
  expect(() => verifyWebhook(event, signed(), secret)).toThrow('not parsed JSON');
  expect(() => verifyWebhook(body, signed(), undefined)).toThrow('whsec_');
});
