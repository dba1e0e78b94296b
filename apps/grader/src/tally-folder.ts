import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Loops, Tallies } from '@upstander/moderation';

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
