import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

const TICK_MS = 1_000;
/** A statement that has had no answer for this long is looked up on the server. */
const SUSPECT_AFTER_MS = 5_000;
const LOOK_UP_MS = 8_000;

/** Names a row of `pg_stat_activity`. After a failover, a process id alone may be someone else's. */
export const BACKEND_ID = "pid || ' ' || extract(epoch from backend_start)";

interface Session {
  client: pg.ClientBase;
  socket: Socket;
  backend: string;
  bytes: number;
  quietSince: number;
}

const awaitsAnswer = ({ client }: Session): boolean => Reflect.get(client, 'readyForQuery') === false;

/**
 * Closes connections that have gone silent, as in a failover. A time limit on statements would also end a long
 * migration or a wait for a lock, so it asks the server, on a new connection, whether the statement is still running.
 */
export class Watchdog {
  private readonly sessions = new Set<Session>();
  /** The server may not know that we have left these, and would keep their locks. */
  private abandoned: string[] = [];
  private isRunning = false;

  constructor(private readonly url: string) {}

  watch(client: pg.ClientBase, backend: string): void {
    const socket = client instanceof pg.Client ? client.connection.stream : undefined;
    if (!(socket instanceof Socket)) return;
    this.sessions.add({ client, socket, backend, bytes: 0, quietSince: Date.now() });
    if (!this.isRunning) void this.run();
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.sessions.size > 0) {
      await sleep(TICK_MS, undefined, { ref: false });
      const suspects = this.suspects();
      if (suspects.length > 0 || this.abandoned.length > 0) await this.check(suspects);
    }
    this.isRunning = false;
  }

  private suspects(): Session[] {
    const now = Date.now();
    for (const session of this.sessions) {
      const { destroyed, bytesRead, bytesWritten } = session.socket;
      if (destroyed) this.sessions.delete(session);
      if (session.bytes !== bytesRead + bytesWritten || !awaitsAnswer(session)) session.quietSince = now;
      session.bytes = bytesRead + bytesWritten;
    }
    return [...this.sessions].filter(({ quietSince }) => now - quietSince >= SUSPECT_AFTER_MS);
  }

  private async check(suspects: Session[]): Promise<void> {
    const working = await this.workingBackends();
    // An answer may have been on its way.
    await sleep(TICK_MS, undefined, { ref: false });
    const silent = this.suspects().filter((one) => suspects.includes(one) && !working.has(one.backend));
    for (const session of suspects) session.quietSince = Date.now();
    if (silent.length === 0) return;
    // The idle ones took the same path, and finding each out in turn would take minutes.
    for (const session of this.sessions) {
      if (working.has(session.backend)) continue;
      this.abandoned.push(session.backend);
      session.socket.destroy();
    }
  }

  /** Also ends the abandoned sessions. */
  private async workingBackends(): Promise<Set<string>> {
    const client = new pg.Client({
      connectionString: this.url,
      connectionTimeoutMillis: LOOK_UP_MS,
      query_timeout: LOOK_UP_MS,
    });
    client.on('error', () => undefined);
    try {
      await client.connect();
      await client.query(
        `select pg_terminate_backend(pid) from pg_stat_activity where ${BACKEND_ID} = any($1)`,
        [this.abandoned],
      );
      this.abandoned = [];
      const { rows } = await client.query<{ backend: string }>(
        `select ${BACKEND_ID} as backend from pg_stat_activity
         where state not like 'idle%' and wait_event_type is distinct from 'Client'`,
      );
      return new Set(rows.map(({ backend }) => backend));
    } catch (error) {
      // A server with no connection to spare is alive, and may well be working on ours.
      const isFull = error instanceof pg.DatabaseError && error.code === '53300';
      return new Set(isFull ? [...this.sessions].map(({ backend }) => backend) : []);
    } finally {
      void client.end();
    }
  }
}
