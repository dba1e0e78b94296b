import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { ApiKeys } from '@upstander/access';
import { PlatformQuota, Refusal } from '@upstander/runtime';
import type { FastifyRequest } from 'fastify';
import { bearerOf } from '../http';

/** Takes a platform key from wherever Google's clients put theirs. No other route reads one from its URL. */
@Injectable()
export class GoogleKeyGuard implements CanActivate {
  constructor(
    private readonly keys: ApiKeys,
    private readonly quota: PlatformQuota,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest<{ Querystring: { key?: unknown } }>>();
    const key = request.query.key ?? request.headers['x-goog-api-key'] ?? bearerOf(request);
    if (typeof key !== 'string' || !(await this.keys.accepts(key))) {
      throw new Refusal('unauthenticated', 'key: send a valid Upstander platform key');
    }
    await this.quota.spend(1);
    return true;
  }
}
