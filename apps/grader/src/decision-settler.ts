import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Settlement } from '@upstander/review';
import { Loops } from '@upstander/runtime';

@Injectable()
export class DecisionSettler implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly settlement: Settlement,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(500, 'apply decisions', () => this.settlement.settleDue());
  }
}
