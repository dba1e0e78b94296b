import type { FastifyInstance } from 'fastify';
import helmet from 'helmet';

/** Each page sets its own content security policy, with its nonce. This one is for everything else. */
const NOTHING_MAY_RUN = { defaultSrc: ["'none'"], frameAncestors: ["'none'"] };

const DOCS_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

/** A service worker runs under the policy of its own script, and must fetch the files that it keeps. */
export const WORKER_POLICY = "default-src 'none'; connect-src 'self'";

export function pagePolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "worker-src 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function addSecurityHeaders(server: FastifyInstance, overHttps: boolean): void {
  const secure = helmet({
    contentSecurityPolicy: { useDefaults: false, directives: NOTHING_MAY_RUN },
    strictTransportSecurity: overHttps && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
  server.addHook('onRequest', (request, reply, done) => {
    // These routes give only JSON and are the busiest, so they are spared the headers that guard pages.
    if (request.url.startsWith('/v1/')) {
      reply.header('cache-control', 'no-store').header('x-content-type-options', 'nosniff');
      done();
      return;
    }
    reply.raw.setHeader('cache-control', 'no-store');
    secure(request.raw, reply.raw, () => undefined);
    if (request.routeOptions.url?.startsWith('/docs'))
      reply.raw.setHeader('content-security-policy', DOCS_POLICY);
    done();
  });
}
