import fastifyStatic from '@fastify/static';
import { packagePath } from '@upstander/files';
import type { FastifyInstance } from 'fastify';
import { allowAnyOrigin } from './cross-origin';

/** The web components, and the model that they can score with, for a page on any origin. */
export async function serveElements(server: FastifyInstance): Promise<void> {
  await server.register(
    async (scope) => {
      scope.addHook('onRequest', allowAnyOrigin);
      await scope.register(fastifyStatic, {
        root: packagePath('dist', 'elements'),
        index: false,
        cacheControl: false,
        // Kept by the browser but asked about each time, so that an upgrade reaches every page at once.
        setHeaders: (reply) => void reply.header('cache-control', 'no-cache'),
      });
      scope.get('/compact.model.gz', (_request, reply) =>
        reply.sendFile('compact.model.gz', packagePath('ml', 'weights')),
      );
    },
    { prefix: '/elements' },
  );
}
