import { Injectable } from '@nestjs/common';
import { within } from '@upstander/storage';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const GAUGE_MS = 2_000;
const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];

/** Counters and histograms are this process's own. Gauges are read from the database, so they cover the install. */
@Injectable()
export class Metrics {
  readonly registry = new Registry();

  readonly requests = this.histogram('http_request_seconds', 'Time to answer a request.', [
    'method',
    'route',
    'status',
  ]);
  readonly accepted = this.counter('messages_accepted_total', 'New messages stored.', []);
  readonly classified = this.counter('messages_classified_total', 'Messages given a verdict.', []);
  readonly responses = this.counter('responses_total', 'Responses decided.', ['action', 'enforced']);
  readonly decisionTime = this.histogram(
    'decision_seconds',
    'Time from accepting a live message to its response.',
    [],
  );
  readonly attempts = this.counter('webhook_attempts_total', 'Attempts to deliver a webhook.', ['result']);

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  /** Reads NaN while the database is down, so that the rest can still be scraped. */
  gauge(name: string, help: string, read: () => Promise<number>): void {
    new Gauge({
      ...this.described(name, help),
      async collect(): Promise<void> {
        this.set(await within(GAUGE_MS, read()).catch(() => NaN));
      },
    });
  }

  private counter<Label extends string>(name: string, help: string, labelNames: Label[]): Counter<Label> {
    return new Counter({ ...this.described(name, help), labelNames });
  }

  private histogram<Label extends string>(name: string, help: string, labelNames: Label[]): Histogram<Label> {
    return new Histogram({ ...this.described(name, help), labelNames, buckets: SECONDS });
  }

  private described(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `upstander_${name}`, help, registers: [this.registry] };
  }
}
