import { RouteConfig } from '@nestjs/platform-fastify';
import type { Problem } from '@upstander/contracts';
import type { FastifyInstance } from 'fastify';

/** Turns a problem into the status and body that another service's clients expect. */
export type ErrorShape = (problem: Problem, error: unknown) => { status: number; body: object };

declare module 'fastify' {
  interface FastifyContextConfig {
    errorShape?: ErrorShape;
  }
}

/** For a route that stands in for another service. Unlike a filter, it also covers a body that cannot be read. */
export function Dialect(errorShape: ErrorShape): MethodDecorator {
  return RouteConfig({ errorShape });
}

/** Many hand-written Perspective clients post JSON under another content type, or none. These routes read no cookie. */
export function readDialectsAsJson(server: FastifyInstance): void {
  server.addHook('onRoute', (route) => {
    if (!route.config?.errorShape || route.method !== 'POST') return;
    route.onRequest = (request, _reply, done) => {
      request.raw.headers['content-type'] = 'application/json';
      done();
    };
  });
}
