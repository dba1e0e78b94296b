import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { keepSequenceRising, Loops } from '@upstander/runtime';
import { Database } from '@upstander/storage';

/** A replica that takes over may lack the latest events, and no process need restart for it. */
@Injectable()
export class FailoverWatcher implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly database: Database,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(2_000, 'check for a failover', () => keepSequenceRising(this.database));
  }
}
