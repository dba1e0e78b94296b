import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { PatternFinder, RiseFinder, WATCH_GROUPS_TOPIC } from '@upstander/insight';
import { Loops } from '@upstander/runtime';
import { Signals } from '@upstander/storage';

/** Short enough for a pile-on to be seen at once, and long enough for a round to take many messages together. */
const ATTACKS_INTERVAL_MS = 400;
const RISES_INTERVAL_MS = 30_000;

@Injectable()
export class PatternWatcher implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly signals: Signals,
    private readonly patterns: PatternFinder,
    private readonly rises: RiseFinder,
  ) {}

  onApplicationBootstrap(): void {
    this.loops.every(ATTACKS_INTERVAL_MS, 'look for patterns', () => this.patterns.examine());
    const rises = this.loops.every(RISES_INTERVAL_MS, 'look for rising abuse', () =>
      this.rises.examine(new Date()),
    );
    this.signals.on(WATCH_GROUPS_TOPIC, rises.wake);
  }
}
