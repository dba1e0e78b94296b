import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import fastify from 'fastify';
import { UpstanderClient } from 'upstander';
import { Chat } from './chat';
import { memberRoutes } from './member.routes';
import { WEBHOOK_PATH, webhookRoutes } from './webhook.routes';

interface ExampleOptions {
  upstanderUrl: string;
  apiKey: string;
  /** Where the page was built to. */
  pageFolder: string;
  /** Registers the chat's webhook and gives its secret. */
  subscribe: (webhookUrl: string) => Promise<string>;
}

export interface Example {
  url: string;
  stop(): Promise<void>;
}

/** A small chat that knows Upstander only through the SDK, the elements and webhooks. */
export async function startExample(options: ExampleOptions): Promise<Example> {
  const upstander = new UpstanderClient({ url: options.upstanderUrl, apiKey: options.apiKey });
  const chat = new Chat(upstander);
  const template = await readFile(join(options.pageFolder, 'index.html'), 'utf8');
  const page = template.replaceAll('https://upstander.example', options.upstanderUrl);
  let secret = '';

  const app = fastify({ forceCloseConnections: true });
  app.get('/', (_, reply) => reply.type('text/html').send(page));
  await app.register(fastifyStatic, { root: join(options.pageFolder, 'assets'), prefix: '/assets' });
  await app.register((scope, _, done) => {
    webhookRoutes(scope, chat, () => secret);
    done();
  });
  memberRoutes(app, chat, upstander);

  // Anyone who can reach it can post as anyone, so it never listens beyond this machine.
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  try {
    secret = await options.subscribe(url + WEBHOOK_PATH);
  } catch (error) {
    await app.close();
    throw error;
  }
  return { url, stop: () => app.close() };
}
