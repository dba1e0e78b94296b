import { Injectable, type OnApplicationBootstrap, type BeforeApplicationShutdown } from '@nestjs/common';
import { Dispatcher } from '@upstander/delivery';
import { EVENTS_TOPIC, Loops } from '@upstander/runtime';
import { Signals } from '@upstander/storage';

/** New events wake it at once; the interval is for retries. */
const INTERVAL_MS = 500;

@Injectable()
export class WebhookPusher implements OnApplicationBootstrap, BeforeApplicationShutdown {
  constructor(
    private readonly loops: Loops,
    private readonly signals: Signals,
    private readonly dispatcher: Dispatcher,
  ) {}

  onApplicationBootstrap(): void {
    const loop = this.loops.every(INTERVAL_MS, 'send webhooks', () =>
      this.dispatcher.dispatch(() => loop.wake()),
    );
    this.signals.on(EVENTS_TOPIC, loop.wake);
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.dispatcher.finish();
  }
}
