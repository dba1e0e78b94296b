import type { Log, Metrics } from '@upstander/runtime';
import type { FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const SAFE_REQUEST_ID = /^[\w.-]{1,100}$/;

export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && SAFE_REQUEST_ID.test(given) ? given : randomUUID();
}

/** Records the route's pattern and never the URL, which can hold a key, a search or a person's id. */
export function observeRequests(server: FastifyInstance, log: Log, metrics: Metrics): void {
  server.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });
  server.addHook('onResponse', ({ id, method, routeOptions }, { statusCode: status, elapsedTime }, done) => {
    const route = routeOptions.url ?? 'unknown';
    metrics.requests.observe({ method, route, status }, elapsedTime / 1000);
    // 429 and 503 come in floods, and the metrics count them.
    const level = status < 400 || status === 429 || status === 503 ? 'debug' : 'info';
    log[level]('Answered a request', { requestId: id, method, route, status, ms: Math.round(elapsedTime) });
    done();
  });
}
