import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import { Log } from '@upstander/runtime';
import type { FastifyReply } from 'fastify';
import { failureOf, sendProblem } from './problem';

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly log: Log) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const failure = failureOf(error);
    if (failure.status === 500) this.log.error('A request failed', error, { requestId: reply.request.id });
    if (reply.raw.headersSent) reply.raw.destroy();
    else sendProblem(reply, failure, error);
  }
}
