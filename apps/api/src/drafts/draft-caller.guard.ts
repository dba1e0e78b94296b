import { type CanActivate, createParamDecorator, type ExecutionContext, Injectable } from '@nestjs/common';
import { ApiKeys } from '@upstander/access';
import { DRAFT_TOKEN_PREFIX } from '@upstander/contracts';
import { DraftTokens } from '@upstander/pipeline';
import { PlatformQuota, Refusal } from '@upstander/runtime';
import type { FastifyRequest } from 'fastify';
import { bearerOf } from '../http';

type DraftRequest = FastifyRequest & { tokenAuthor?: string };

/** Admits a platform key or a draft token. */
@Injectable()
export class DraftCallerGuard implements CanActivate {
  constructor(
    private readonly keys: ApiKeys,
    private readonly quota: PlatformQuota,
    private readonly tokens: DraftTokens,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<DraftRequest>();
    const bearer = bearerOf(request) ?? '';
    if (await this.keys.accepts(bearer)) await this.quota.spend(1);
    else if (bearer.startsWith(DRAFT_TOKEN_PREFIX)) request.tokenAuthor = await this.tokens.admit(bearer);
    else
      throw new Refusal(
        'unauthenticated',
        'Authorization: send a valid platform key or draft token as "Bearer KEY"',
      );
    return true;
  }
}

/** Undefined when the caller is the platform. */
export const TokenAuthor = createParamDecorator(
  (_, context) => context.switchToHttp().getRequest<DraftRequest>().tokenAuthor,
);

export function authorOf(named: string | null | undefined, tokenAuthor: string | undefined): string {
  const author = named ?? tokenAuthor;
  if (author === undefined) throw new Refusal('invalid', 'author: is required');
  if (author !== (tokenAuthor ?? author))
    throw new Refusal('forbidden', 'author: the draft token is for someone else');
  return author;
}
