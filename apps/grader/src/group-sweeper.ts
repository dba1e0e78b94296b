import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { GroupBuilds } from '@upstander/insight';
import { Loops } from '@upstander/runtime';

@Injectable()
export class GroupSweeper implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly builds: GroupBuilds,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(15_000, 'sweep the watch groups', () => this.builds.sweep());
  }
}
