import pg from 'pg';
import { createPool, poolConfig } from './connection/connect';
import { isDeadlock, isPassingFailure } from './failures';
import { Sql } from './sql';
import { Transaction } from './transaction';

const POOL_SIZE = 10;
const DEADLOCK_TRIES = 3;

/** Sequence numbers and counts stay far below 2^53. Set per pool, as BullMQ expects strings. */
function bigintsAsNumbers(): pg.CustomTypesConfig {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return types;
}

export class Database extends Sql {
  private readonly pool: pg.Pool;

  /** Connects when it is first used. */
  constructor(url: string) {
    super();
    this.pool = createPool({
      ...poolConfig(url, { application_name: 'upstander' }),
      max: POOL_SIZE,
      types: bigintsAsNumbers(),
    });
  }

  /** `work` runs again after a deadlock, so it must do nothing outside the transaction. */
  async transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt += 1) {
      try {
        return await this.attempt(work);
      } catch (error) {
        if (!isDeadlock(error) || attempt === DEADLOCK_TRIES) throw error;
      }
    }
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  protected execute(text: string, values: unknown[]): Promise<pg.QueryResult> {
    return this.pool.query(text, values);
  }

  private async attempt<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    const client = await this.pool.connect();
    try {
      await client.query('begin');
      const tx = new Transaction(client);
      const result = await work(tx);
      await tx.commit();
      client.release();
      return result;
    } catch (error) {
      // After a failover, a connection may still lead to a server that is now read-only.
      const isReusable =
        !isPassingFailure(error) && (await client.query('rollback').then(Boolean, () => false));
      client.release(!isReusable);
      throw error;
    }
  }
}
