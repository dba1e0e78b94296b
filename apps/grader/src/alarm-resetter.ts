import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Loops } from '@upstander/runtime';
import { RankAlarms } from '@upstander/support';

const INTERVAL_MS = 15 * 60_000;

@Injectable()
export class AlarmResetter implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly alarms: RankAlarms,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(INTERVAL_MS, 'reset faded rank alarms', () => this.alarms.resetFaded());
  }
}
