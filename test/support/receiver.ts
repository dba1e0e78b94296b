import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { eventually } from './eventually';

/** A platform's webhook receiver on loopback. It keeps only events whose signature holds. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => '');
    receiver.requests.push({ headers: request.headers, body });
    const answer = receiver.answer();
    if (answer === 'hang') return;
    try {
      const event = new Webhook(receiver.secret).verify(body, request.headers);
      if (answer < 300)
        receiver.events.push({ ...event, webhookId: request.headers['webhook-id'], receivedAt: Date.now() });
      response.writeHead(answer, { location: '/elsewhere', ...receiver.headers }).end();
    } catch {
      response.writeHead(401).end();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const receiver = {
    url: `http://127.0.0.1:${server.address().port}/hooks`,
    id: '',
    secret: '',
    events: [],
    requests: [],
    headers: {},
    /** Replace this to make the receiver fail or hang. */
    answer: (): number | 'hang' => 204,

    async register(upstander) {
      const { status, body } = await upstander.platform.post('/v1/webhooks', { url: receiver.url });
      if (status !== 201) throw new Error(`Registering gave ${status}: ${body.detail}`);
      return Object.assign(receiver, body);
    },
    about: (userId: string, type?: string) =>
      receiver.events.filter((event) => event.data.userId === userId && (!type || event.type === type)),
    waitFor: (type: string, userId: string) => eventually(() => receiver.about(userId, type)[0]),
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
  return receiver;
}
