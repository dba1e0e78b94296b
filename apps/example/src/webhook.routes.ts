import type { FastifyInstance } from 'fastify';
import { verifyWebhook, WebhookError } from 'upstander';
import type { Chat } from './chat';

export const WEBHOOK_PATH = '/webhooks/upstander';

export function webhookRoutes(app: FastifyInstance, chat: Chat, secret: () => string): void {
  // The signature covers the bytes as sent, so they must reach the handler unparsed.
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_, body, done) => done(null, body));

  app.post<{ Body: Buffer }>(WEBHOOK_PATH, (request, reply) => {
    try {
      chat.apply(verifyWebhook(request.body, request.headers, secret()));
      return reply.code(204).send();
    } catch (error) {
      if (!(error instanceof WebhookError)) throw error;
      return reply.code(400).send({ message: error.message });
    }
  });
}
