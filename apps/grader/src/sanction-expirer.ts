import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Sanctions } from '@upstander/enforcement';
import { Loops } from '@upstander/runtime';

@Injectable()
export class SanctionExpirer implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly sanctions: Sanctions,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(1_000, 'expire suspensions', () => this.sanctions.expireDue(new Date()));
  }
}
