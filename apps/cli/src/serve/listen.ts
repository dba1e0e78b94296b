import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { messageOf } from '@upstander/storage';
import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';

const DRAIN_MS = 10_000;

/** Gives an address that a browser on this machine can open. */
export async function listen(app: NestFastifyApplication, port: number, host: string): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    const taken = messageOf(error).includes('EADDRINUSE');
    const cause = taken ? 'the port is in use. Choose another with --port.' : messageOf(error);
    throw new Error(`Cannot listen on ${host}:${port}: ${cause}`, { cause: error });
  }
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  const bound = app.getHttpServer().address() as AddressInfo;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${bound.port}`;
}

/** Takes no new connections, and answers the requests under way. */
export async function drain(server: Server): Promise<void> {
  if (!server.listening) return;
  server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
  const closed = once(server.close(), 'close');
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
  const giveUp = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await closed;
  clearInterval(closeIdle);
  clearTimeout(giveUp);
}
