import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Tallies } from '@upstander/insight';
import { Loops } from '@upstander/runtime';

@Injectable()
export class TallyFolder implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly tallies: Tallies,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(60_000, 'fold the tallies', () => this.tallies.fold());
  }
}
