import { EventEmitter } from 'node:events';
import pg from 'pg';
import type { Transaction } from './transaction';

const CHANNEL = 'upstander';
const RECONNECT_MS = 500;
/** How stale a cached value can get if a signal is lost without the connection being seen to drop. */
const CACHE_MS = 5_000;

/** Tells every process that something changed. A signal carries no data: listeners read the database. */
export class Signals {
  private readonly listeners = new EventEmitter().setMaxListeners(0);
  private client: pg.Client | undefined;
  private retry: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly url: string) {}

  async connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.url,
      keepAlive: true,
      connectionTimeoutMillis: 10_000,
    });
    this.client = client;
    client.on('notification', ({ payload }) => this.listeners.emit(payload ?? ''));
    client.on('error', () => this.reconnect(client));
    client.on('end', () => this.reconnect(client));
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
      // Anything may have changed while we were not listening.
      for (const topic of this.listeners.eventNames()) this.listeners.emit(topic);
    } catch {
      this.reconnect(client);
    }
  }

  /** Heard if and when the transaction commits: by this process before the commit returns, by others soon after. */
  send(tx: Transaction, topic: string): void {
    tx.beforeCommit(() => tx.run('select pg_notify($1, $2)', [CHANNEL, topic]));
    tx.afterCommit(() => this.listeners.emit(topic));
  }

  /** Gives a function that stops listening. */
  on(topic: string, listener: () => void): () => void {
    this.listeners.on(topic, listener);
    return () => this.listeners.off(topic, listener);
  }

  /** Keeps what `load` gives until the topic is signalled. */
  cached<Value>(topic: string, load: () => Promise<Value>): () => Promise<Value> {
    let kept: { value: Promise<Value>; until: number } | undefined;
    const forget = (): void => {
      kept = undefined;
    };
    this.on(topic, forget);
    return () => {
      if (!kept || kept.until < Date.now()) {
        kept = { value: load(), until: Date.now() + CACHE_MS };
        kept.value.catch(forget);
      }
      return kept.value;
    };
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    await this.client?.end();
  }

  private reconnect(broken: pg.Client): void {
    if (this.closed || this.client !== broken) return;
    this.client = undefined;
    broken.end().catch(() => undefined);
    this.retry = setTimeout(() => void this.connect(), RECONNECT_MS);
  }
}
