import type { FastifyInstance } from 'fastify';
import type { UpstanderClient } from 'upstander';
import type { Chat } from './chat';
import { type Member, type Post, ROOM } from './room';

const MEMBER = { type: 'string', enum: ROOM.members };
const params = { type: 'object', properties: { member: MEMBER } };

interface AsMember {
  Params: { member: Member };
}

/** The example has no sign-in, so the URL names the member. A real platform must take them from its session. */
export function memberRoutes(app: FastifyInstance, chat: Chat, upstander: UpstanderClient): void {
  app.get<AsMember>('/api/:member/draft-token', { schema: { params } }, (request) =>
    upstander.createDraftToken(request.params.member, { retries: 0 }),
  );

  const post = {
    type: 'object',
    required: ['target', 'text', 'covered'],
    properties: {
      target: MEMBER,
      text: { type: 'string', minLength: 1, maxLength: 2000 },
      covered: { type: 'boolean' },
    },
  };
  app.post<AsMember & { Body: Pick<Post, 'target' | 'text' | 'covered'> }>(
    '/api/:member/posts',
    { schema: { params, body: post } },
    async ({ params: { member }, body: { target, text, covered } }, reply) => {
      await chat.learnStanding(member);
      if (chat.viewFor(member).sanction)
        return reply.code(403).send({ message: 'You cannot post just now.' });
      chat.post({ author: member, target, text, covered });
      return reply.code(204).send();
    },
  );

  const report = { type: 'object', required: ['postId'], properties: { postId: { type: 'string' } } };
  app.post<AsMember & { Body: { postId: string } }>(
    '/api/:member/reports',
    { schema: { params, body: report } },
    async (request, reply) => {
      await upstander.report({ reporter: request.params.member, messageId: request.body.postId });
      return reply.code(204).send();
    },
  );

  app.get<AsMember>('/api/:member/view', { schema: { params } }, async ({ params: { member } }, reply) => {
    await chat.learnStanding(member);
    const stream = reply.hijack().raw;
    if (stream.destroyed) return;
    const push = (): void => void stream.write(`data: ${JSON.stringify(chat.viewFor(member))}\n\n`);
    stream.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    stream.on('close', () => chat.off('change', push));
    chat.on('change', push);
    push();
  });
}
