import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyInstance, onRequestHookHandler } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    crossOrigin?: boolean;
  }
}

const PREFLIGHT = {
  'access-control-allow-headers': 'authorization, content-type',
  'access-control-max-age': 7200,
};

/** Lets a page on any origin call the route. Only for routes that read no cookie, so a page gains only what its token allows. */
export function CrossOrigin(): MethodDecorator {
  return RouteConfig({ crossOrigin: true });
}

export const allowAnyOrigin: onRequestHookHandler = (_request, reply, done) => {
  reply.headers({ 'access-control-allow-origin': '*', 'cross-origin-resource-policy': 'cross-origin' });
  done();
};

export function answerCrossOrigin(server: FastifyInstance): void {
  server.addHook('onRoute', (route) => {
    if (!route.config?.crossOrigin || route.method === 'HEAD') return;
    route.onRequest = allowAnyOrigin;
    server.options(route.url, { onRequest: allowAnyOrigin }, (_request, reply) =>
      reply.code(204).headers(PREFLIGHT).send(),
    );
  });
}
