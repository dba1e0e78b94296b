import { Refusal } from '@upstander/runtime';
import type { FastifyRequest } from 'fastify';
import type { IncomingHttpHeaders } from 'node:http';
import { type ParsedUrlQuery, stringify } from 'node:querystring';
import { failureOf } from '../../http/problem';
import { METHOD_PATHS } from '../discovery';
import { perspectiveError } from '../errors';
import type { Call } from './read-batch';

export type BatchRequest = FastifyRequest<{ Querystring: ParsedUrlQuery }>;

export interface Answer {
  contentId: string | undefined;
  status: number;
  retryAfter?: string | undefined;
  body: Buffer;
}

const KEY_HEADERS = ['x-goog-api-key', 'authorization'];

function only(names: string[], headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.includes(name)));
}

/** The batch's parameters and key apply to each call that has none of its own. Cookies are never passed on. */
function inherit(call: Call, batch: BatchRequest): { query: string; headers: IncomingHttpHeaders } {
  const hasKey = 'key' in call.query || KEY_HEADERS.some((name) => name in call.headers);
  const shared = Object.entries(batch.query).filter(([name]) => !(hasKey && name === 'key'));
  return {
    query: stringify({ ...Object.fromEntries(shared), ...call.query }),
    headers: {
      ...only(KEY_HEADERS, hasKey ? call.headers : batch.headers),
      ...only(['x-goog-fieldmask'], { ...batch.headers, ...call.headers }),
      'x-request-id': batch.id,
    },
  };
}

function refused({ contentId }: Call, refusal: Refusal): Answer {
  const { status, body } = perspectiveError(failureOf(refusal), refusal);
  return { contentId, status, body: Buffer.from(JSON.stringify(body)) };
}

/** Sends a call through the server's own router, so it meets the same guards and limits as a single request. */
export async function runCall(call: Call, batch: BatchRequest): Promise<Answer> {
  if (call.method !== 'POST' || !METHOD_PATHS.includes(call.path))
    return refused(call, new Refusal('not-found', `A batch can only POST to ${METHOD_PATHS.join(' and ')}.`));
  const { query, headers } = inherit(call, batch);
  const response = await batch.server
    .inject({ method: 'POST', url: `${call.path}?${query}`, headers, payload: call.body })
    // A route's failure is a response. This fails only once the server has begun to stop.
    .catch(() => undefined);
  if (!response) return refused(call, new Refusal('unavailable', 'The server is stopping. Try again.'));
  return {
    contentId: call.contentId,
    status: response.statusCode,
    retryAfter: response.headers['retry-after'],
    body: response.rawPayload,
  };
}
