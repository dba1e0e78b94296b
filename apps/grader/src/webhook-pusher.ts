import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { Dispatcher, EVENTS_TOPIC, Loops } from '@upstander/moderation';
import { Signals } from '@upstander/storage';

/** New events wake it at once; the interval is for retries. */
const INTERVAL_MS = 500;

@Injectable()
export class WebhookPusher implements OnApplicationBootstrap, OnApplicationShutdown {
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

  onApplicationShutdown(): Promise<void> {
    return this.dispatcher.finish();
  }
}
