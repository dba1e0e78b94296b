import fastifyCookie from '@fastify/cookie';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import { LIMITS } from '@upstander/contracts';
import { Connections, Metrics } from '@upstander/runtime';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { ApplicationModule, type Parts } from './application.module';
import { answerCrossOrigin } from './drafts/cross-origin';
import { serveElements } from './drafts/elements';
import { readDialectsAsJson } from './http/dialect';
import { parseJsonBody } from './http/json-body';
import { servePages } from './http/pages';
import { failureOf, sendProblem } from './http/problem';
import { observeRequests, requestIdOf } from './http/request-log';
import { addSecurityHeaders } from './http/security-headers';
import { describeApi, serveDocs } from './openapi';

/** A client that is slower than this to send its headers or its whole request gets a 408. */
const PATIENCE_MS = { headers: 5_000, request: 15_000 };
/** An id of the greatest length, every character percent-encoded. */
const LONGEST_PARAMETER = LIMITS.idCharacters * 9;

function adapterFor({ config }: Connections): FastifyAdapter {
  return new FastifyAdapter({
    bodyLimit: LIMITS.requestBytes,
    requestTimeout: PATIENCE_MS.request,
    http: { headersTimeout: PATIENCE_MS.headers, connectionsCheckingInterval: 1_000 },
    routerOptions: { maxParamLength: LONGEST_PARAMETER },
    genReqId: requestIdOf,
    trustProxy: config.trustedProxies ?? false,
    forceCloseConnections: 'idle',
    return503OnClosing: false,
    skipMiddie: true,
    frameworkErrors: (error: unknown, _request: unknown, reply: FastifyReply) =>
      sendProblem(reply, failureOf(error)),
  });
}

/** Only JSON is read, so a form on another site cannot post here. */
function acceptOnlyJson(server: FastifyInstance): void {
  server.removeAllContentTypeParsers();
  server.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, (request, body, done) => {
    let parsed: unknown;
    try {
      parsed = (request.routeOptions.config.parseBody ?? parseJsonBody)(body);
    } catch (error) {
      done(error as Error);
      return;
    }
    done(null, parsed);
  });
}

/** One process's Nest application, made but not yet started. */
export async function createApplication(
  connections: Connections,
  parts: Parts,
): Promise<NestFastifyApplication> {
  const app = await NestFactory.create<NestFastifyApplication>(
    ApplicationModule.forRoot(connections, parts),
    adapterFor(connections),
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
    {
      logger: false,
      abortOnError: false,
      bodyParser: false,
    },
  );
  const server = app.getHttpAdapter().getInstance();
  acceptOnlyJson(server);
  await server.register(fastifyCookie, { hook: false });
  observeRequests(server, connections.log, app.get(Metrics));
  addSecurityHeaders(server, connections.config.publicUrl?.startsWith('https:') === true);
  if (parts.api) {
    answerCrossOrigin(server);
    readDialectsAsJson(server);
    serveDocs(app);
    await serveElements(server);
    await servePages(server);
  }
  return app;
}

/** Needs no database: the modules are inspected, not started. */
export async function openApiDocument(): Promise<OpenAPIObject> {
  const root = ApplicationModule.forRoot(undefined, { api: true, modules: [], queue: { connection: {} } });
  return describeApi(
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
    await NestFactory.create(root, new FastifyAdapter(), {
      preview: true,
      logger: false,
      abortOnError: false,
    }),
  );
}
