import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Loops } from '@upstander/runtime';
import { Suggestions } from '@upstander/scoring';

@Injectable()
export class SuggestionSweeper implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly suggestions: Suggestions,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(3_600_000, 'forget old score suggestions', () => this.suggestions.forgetOld());
  }
}
