import pg from 'pg';
import { BACKEND_ID, Watchdog } from './watchdog';

const CONNECT_MS = 10_000;

type SessionSettings = Record<string, string>;

/** What our statements and the driver's parsers assume, whatever the server's own defaults. */
const SESSION_SETTINGS: SessionSettings = {
  datestyle: 'ISO, MDY',
  intervalstyle: 'postgres',
  timezone: 'UTC',
  client_encoding: 'UTF8',
  bytea_output: 'hex',
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
  default_transaction_isolation: 'read committed',
  jit: 'off',
  random_page_cost: '1.1',
  // So that the server frees the locks of a machine that has vanished.
  tcp_keepalives_idle: '10',
  tcp_keepalives_interval: '3',
  tcp_keepalives_count: '4',
};

const watchdogs = new Map<string, Watchdog>();

/** Settings go in a statement, as PgBouncer refuses them at start-up and `?options=` in the URL would replace them. */
async function prepare(client: pg.ClientBase, url: string, settings: SessionSettings): Promise<void> {
  // The statement under way, or the next one, reports a lost connection.
  client.on('error', () => undefined);
  const statement = {
    text: `select ${BACKEND_ID} as backend, array(select set_config(key, value, false) from json_each_text($1))
           from pg_stat_activity where pid = pg_backend_pid()`,
    values: [{ ...SESSION_SETTINGS, ...settings }],
    query_timeout: CONNECT_MS,
  };
  const { rows } = await client.query<{ backend: string }>(statement);
  const watchdog = watchdogs.get(url) ?? new Watchdog(url);
  watchdogs.set(url, watchdog);
  for (const { backend } of rows) watchdog.watch(client, backend);
}

function clientConfig(url: string): pg.ClientConfig {
  return { connectionString: url, connectionTimeoutMillis: CONNECT_MS, keepAlive: true };
}

export function poolConfig(url: string, settings: SessionSettings = {}): pg.PoolConfig {
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its type does not say so
  return { ...clientConfig(url), onConnect: (client) => prepare(client, url, settings) };
}

export function createPool(config: pg.PoolConfig): pg.Pool {
  // The pool drops an idle connection that breaks, and the next statement reports what is wrong.
  return new pg.Pool(config).on('error', () => undefined);
}

export async function connectClient(url: string): Promise<pg.Client> {
  const client = new pg.Client(clientConfig(url));
  try {
    await client.connect();
    await prepare(client, url, {});
    return client;
  } catch (error) {
    void client.end();
    throw error;
  }
}
