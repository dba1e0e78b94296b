import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Backlog } from '@upstander/pipeline';
import { HOUR_MS } from '@upstander/policy';
import { Loops, RateLimiter } from '@upstander/runtime';

@Injectable()
export class BacklogSweeper implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly backlog: Backlog,
    private readonly limiter: RateLimiter,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(1_000, 'sweep the backlog', () => this.backlog.sweep());
    this.loops.every(HOUR_MS, 'forget idle rate limits', () => this.limiter.forgetIdle());
  }
}
