import { HttpException } from '@nestjs/common';
import { LIMITS, type Problem } from '@upstander/contracts';
import { EncoderUnavailable } from '@upstander/models';
import { Refusal, type RefusalKind } from '@upstander/runtime';
import { isDiskFull, isPassingFailure, isReadOnly } from '@upstander/storage';
import type { FastifyReply } from 'fastify';
import { STATUS_CODES } from 'node:http';

const STATUS: Record<RefusalKind, number> = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  gone: 410,
  invalid: 422,
  'too-many': 429,
  unavailable: 503,
};

/** For errors that the framework raises. Its own words can quote the URL or the body. */
const DETAILS: Partial<Record<number, string>> = {
  404: 'There is no such route.',
  413: `body: larger than the limit of ${LIMITS.requestBytes / 1024 / 1024} MB`,
  414: `id: longer than the limit of ${LIMITS.idCharacters} characters`,
  415: 'Content-Type: must be application/json',
};

export type Failure = Problem & { retryAfterSeconds?: number };

function failure(status: number, detail: string, retryAfterSeconds?: number): Failure {
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail, retryAfterSeconds };
}

function statusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  return error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return failure(STATUS[error.kind], error.message, error.retryAfterSeconds);
  const status = statusOf(error);
  if (status < 500) return failure(status, DETAILS[status] ?? 'The request’s URL or headers are malformed.');
  if (isDiskFull(error)) return failure(503, 'The database’s disk is full. Try again later.', 30);
  if (isReadOnly(error)) return failure(503, 'The database is read-only. Try again.', 5);
  if (isPassingFailure(error)) return failure(503, 'The database cannot be reached. Try again.', 1);
  if (error instanceof EncoderUnavailable) return failure(503, 'The encoder cannot start. Try again.', 2);
  return failure(
    500,
    'Something went wrong on our side. The log has the details under this request’s x-request-id.',
  );
}

export function sendProblem(
  reply: FastifyReply,
  { retryAfterSeconds, ...problem }: Failure,
  error?: unknown,
): void {
  if (retryAfterSeconds !== undefined) reply.header('retry-after', retryAfterSeconds);
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.status === 413) {
    // Closing now would reset a client that is still sending, and it would never see why.
    reply.removeHeader('connection');
    reply.request.raw.resume();
  }
  const foreign = reply.routeOptions.config.errorShape?.(problem, error);
  if (foreign) reply.status(foreign.status).send(foreign.body);
  else reply.status(problem.status).type('application/problem+json').send(problem);
}
