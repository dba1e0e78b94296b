import { Injectable } from '@nestjs/common';
import { Database } from '@upstander/storage';

export interface Rate {
  perSecond: number;
  burst: number;
}

/** Token buckets in Postgres, so that a limit holds however many processes there are. */
@Injectable()
export class RateLimiter {
  constructor(private readonly database: Database) {}

  /**
   * Gives 0 if the tokens were taken, or else the seconds to wait. A bucket with a token left grants any cost and
   * goes into debt, so a request larger than the burst is slowed and not refused for ever.
   */
  async take(bucket: string, { perSecond, burst }: Rate, cost = 1): Promise<number> {
    const granted = await this.database.run`
      insert into rate_buckets as bucket values (${bucket}, ${burst}::float8 - ${cost}::float8, clock_timestamp())
      on conflict (name) do update
      set tokens = least(${burst}::float8, bucket.tokens + ${perSecond}::float8 * extract(epoch
        from clock_timestamp() - bucket.filled_at)) - ${cost},
        filled_at = clock_timestamp()
      where least(${burst}::float8, bucket.tokens + ${perSecond}::float8 * extract(epoch
        from clock_timestamp() - bucket.filled_at)) >= 1`;
    if (granted > 0) return 0;
    const found = await this.database.first<{ tokens: number }>`
      select (tokens + ${perSecond}::float8 * extract(epoch from clock_timestamp() - filled_at))::float8 as "tokens!"
      from rate_buckets where name = ${bucket}`;
    return Math.max(1, Math.ceil((1 - (found?.tokens ?? 0)) / perSecond));
  }

  /** For a limit on failures: take before trying, so that tries at the same moment count, and give back on success. */
  async giveBack(bucket: string): Promise<void> {
    await this.database.run`update rate_buckets set tokens = tokens + 1 where name = ${bucket}`;
  }

  /** A bucket left alone for a day is full again, which is the same as having none. */
  async forgetIdle(): Promise<void> {
    await this.database.run`delete from rate_buckets where filled_at < now() - interval '1 day'`;
  }
}
