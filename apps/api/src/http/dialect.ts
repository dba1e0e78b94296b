import { RouteConfig } from '@nestjs/platform-fastify';
import type { Problem } from '@upstander/contracts';
import type { FastifyInstance } from 'fastify';

/** Turns a problem into the status and body that another service's clients expect. */
export type ErrorShape = (problem: Problem, error: unknown) => { status: number; body: object };

type BodyParser = (body: Buffer) => unknown;

declare module 'fastify' {
  interface FastifyContextConfig {
    errorShape?: ErrorShape;
    /** Used in place of the strict JSON parser. */
    parseBody?: BodyParser | undefined;
  }
}

/** For a route that stands in for another service. Unlike a filter, it also covers a body that cannot be read. */
export function Dialect(errorShape: ErrorShape, parseBody?: BodyParser): MethodDecorator {
  return RouteConfig({ errorShape, parseBody });
}

/** Many hand-written Perspective clients post JSON under another content type, or none. These routes read no cookie. */
export function readDialectsAsJson(server: FastifyInstance): void {
  server.addHook('onRoute', (route) => {
    if (!route.config?.errorShape || route.method !== 'POST') return;
    route.onRequest = (request, _reply, done) => {
      // This overrides the one header, and leaves the client's own in `request.raw`.
      request.headers = { 'content-type': 'application/json' };
      done();
    };
  });
}
