import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Eraser, Invitations, Loops, Purger, RETENTION_TOPIC, Sessions } from '@upstander/moderation';
import { HOUR_MS } from '@upstander/policy';
import { Signals } from '@upstander/storage';

@Injectable()
export class RecordPurger implements OnApplicationBootstrap {
  constructor(
    private readonly loops: Loops,
    private readonly signals: Signals,
    private readonly purger: Purger,
    private readonly eraser: Eraser,
    private readonly sessions: Sessions,
    private readonly invitations: Invitations,
  ) {}

  onApplicationBootstrap(): void {
    const text = this.loops.every(HOUR_MS, 'purge old text', () => this.purger.purgeText(new Date()));
    this.signals.on(RETENTION_TOPIC, text.wake);
    this.loops.every(HOUR_MS, 'purge old deliveries', () => this.purger.purgeDeliveries(new Date()));
    this.loops.every(HOUR_MS, 'forget expired sessions', () => this.sessions.forgetExpired());
    this.loops.every(HOUR_MS, 'forget expired invitations', () => this.invitations.forgetExpired());
    this.loops.every(5_000, 'finish erasures', () => this.eraser.finish());
  }
}
