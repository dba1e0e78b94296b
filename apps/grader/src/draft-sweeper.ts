import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Drafts } from '@upstander/pipeline';
import { Loops } from '@upstander/runtime';

@Injectable()
export class DraftSweeper implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly drafts: Drafts,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(60_000, 'forget abandoned drafts', () => this.drafts.forgetStale());
  }
}
