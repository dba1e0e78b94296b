import { Injectable } from '@nestjs/common';
import type { EndpointEntity } from '@upstander/storage';
import { setTimeout as sleep } from 'node:timers/promises';
import { SYSTEM } from '../events/event-log';
import { Log, Metrics } from '../runtime';
import { Courier } from './courier';
import { Endpoints } from './endpoints.service';
import { Outbox, succeeded, type Claimed } from './outbox';

/** Each endpoint has its own share, so one that hangs delays no other. */
const IN_FLIGHT_PER_ENDPOINT = 64;
const GRACE_MS = 2_000;
const GONE = 410;

@Injectable()
export class Dispatcher {
  private readonly inFlight = new Map<string, Set<Promise<void>>>();

  constructor(
    private readonly endpoints: Endpoints,
    private readonly outbox: Outbox,
    private readonly courier: Courier,
    private readonly metrics: Metrics,
    private readonly log: Log,
  ) {}

  /** Starts as many due deliveries as there is room for. Calls `onRoom` when more are due and room has come free. */
  async dispatch(onRoom: () => void): Promise<void> {
    for (const endpoint of await this.endpoints.enabled()) {
      const flying = this.inFlight.get(endpoint.id) ?? new Set();
      this.inFlight.set(endpoint.id, flying);
      const room = IN_FLIGHT_PER_ENDPOINT - flying.size;
      if (room === 0) continue;
      const claimed = await this.outbox.claim(endpoint.id, room);
      for (const delivery of claimed) {
        const flight = this.deliver(endpoint, delivery).finally(() => {
          flying.delete(flight);
          if (claimed.length === room) onRoom();
        });
        flying.add(flight);
      }
    }
  }

  /** Waits briefly for deliveries under way. Any it breaks off are tried again later. */
  async finish(): Promise<void> {
    const landed = Promise.all([...this.inFlight.values()].flatMap((flying) => [...flying]));
    await Promise.race([landed, sleep(GRACE_MS, undefined, { ref: false })]);
    this.courier.hangUp();
    await landed;
  }

  private async deliver(endpoint: EndpointEntity, delivery: Claimed): Promise<void> {
    const attempt = await this.courier.deliver(endpoint, delivery);
    this.metrics.attempts.inc({ result: succeeded(attempt) ? 'delivered' : 'failed' });
    try {
      if (attempt.status === GONE) await this.endpoints.setEnabled(endpoint.id, false, SYSTEM);
      await this.outbox.record(delivery, attempt);
    } catch (error) {
      this.log.recurring('Could not record a webhook attempt; it will be sent again', error);
    }
  }
}
