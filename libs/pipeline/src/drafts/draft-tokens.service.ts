import { Injectable } from '@nestjs/common';
import { DRAFT_TOKEN_PREFIX, type DraftToken } from '@upstander/contracts';
import { digestOf, Links, RateLimiter, Refusal } from '@upstander/runtime';

const PURPOSE = 'draft';
const LIFETIME_MS = 15 * 60_000;
/** Faster than anyone types, and too slow to tie up the detector or to search for wordings that pass it. */
const RATE = { perSecond: 2, burst: 60 };

/** What a page holds in place of the platform key. */
@Injectable()
export class DraftTokens {
  constructor(
    private readonly links: Links,
    private readonly limiter: RateLimiter,
  ) {}

  issue(author: string): DraftToken {
    const expiresAt = new Date(Date.now() + LIFETIME_MS);
    return {
      token: DRAFT_TOKEN_PREFIX + this.links.seal(PURPOSE, author, expiresAt),
      expiresAt: expiresAt.toISOString(),
    };
  }

  /** Gives the token's author, and counts one request against them, however many tokens they hold. */
  async admit(token: string): Promise<string> {
    const author = this.authorOf(token);
    const wait = await this.limiter.take(`drafts:${digestOf(author)}`, RATE);
    if (wait > 0) throw new Refusal('too-many', 'This person is checking drafts too quickly.', wait);
    return author;
  }

  private authorOf(token: string): string {
    try {
      return this.links.open(PURPOSE, token.slice(DRAFT_TOKEN_PREFIX.length));
    } catch (error) {
      const fault = error instanceof Refusal && error.kind === 'gone' ? 'has expired' : 'is not valid';
      throw new Refusal('unauthenticated', `Authorization: the draft token ${fault}`);
    }
  }
}
