import { Injectable } from '@nestjs/common';
import { Config } from '../config';
import { Refusal } from '../refusal';
import { RateLimiter } from './rate-limiter';

const DRAWS_A_SECOND = 50;

/** The platform's rate limit. Each process draws from the shared bucket in batches, so few requests cost a query. */
@Injectable()
export class PlatformQuota {
  private reserved = 0;
  private drawing: Promise<void> | undefined;

  constructor(
    private readonly config: Config,
    private readonly limiter: RateLimiter,
  ) {}

  async spend(cost: number): Promise<void> {
    while (this.reserved < cost) {
      this.drawing ??= this.draw(cost).finally(() => (this.drawing = undefined));
      await this.drawing;
    }
    this.reserved -= cost;
  }

  private async draw(atLeast: number): Promise<void> {
    const { rateLimit } = this.config;
    const batch = Math.max(atLeast, Math.floor(rateLimit / DRAWS_A_SECOND));
    const wait = await this.limiter.take('platform', { perSecond: rateLimit, burst: rateLimit }, batch);
    if (wait > 0)
      throw new Refusal(
        'too-many',
        `The limit of ${rateLimit} requests or messages a second is reached.`,
        wait,
      );
    this.reserved += batch;
  }
}
