import fastifyStatic from '@fastify/static';
import { packagePath } from '@upstander/files';
import { Refusal } from '@upstander/runtime';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pagePolicy, WORKER_POLICY } from './security-headers';

/** The value of `html.cspNonce` in each web app's Vite config. */
const NONCE_PLACEHOLDER = '__CSP_NONCE__';
/** Paths that are never a page, so that a mistyped route gets a 404 and not the console. */
const NOT_A_PAGE = /^\/(v1\w*|api|(portal\/)?assets)(\/|$)/;

const WEB_APPS = [
  { folder: 'portal', prefix: '/portal/' },
  { folder: 'console', prefix: '/' },
];

function sendPage(reply: FastifyReply, html: string): FastifyReply {
  const nonce = randomBytes(16).toString('base64');
  return reply
    .header('content-security-policy', pagePolicy(nonce))
    .type('text/html; charset=utf-8')
    .send(html.replaceAll(NONCE_PLACEHOLDER, nonce));
}

/** Serves each built web app: its files as they are, and its one page at every other path under its prefix. */
export async function servePages(server: FastifyInstance): Promise<void> {
  for (const { folder, prefix } of WEB_APPS) {
    const root = packagePath('dist', folder);
    if (!existsSync(root)) continue;
    const html = readFileSync(join(root, 'index.html'), 'utf8');
    await server.register(fastifyStatic, {
      root,
      prefix,
      index: false,
      wildcard: false,
      decorateReply: false,
      cacheControl: false,
      globIgnore: ['index.html'],
      setHeaders: (reply, path) => {
        const hashed = path.startsWith(join(root, 'assets'));
        reply.header('cache-control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
        if (path.endsWith('-worker.js')) reply.header('content-security-policy', WORKER_POLICY);
      },
    });
    server.get(`${prefix}*`, (request, reply) => {
      if (NOT_A_PAGE.test(request.url)) throw new Refusal('not-found', 'There is no such route.');
      return sendPage(reply, html);
    });
  }
}
