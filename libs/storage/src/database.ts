import { MIGRATIONS } from '@upstander/migrations';
import pg from 'pg';
import { DataSource, type EntityManager, type QueryResult } from 'typeorm';
import * as entities from './entities';
import { isDeadlock } from './failures';
import { SnakeCaseColumns } from './naming';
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
  protected readonly manager: EntityManager;

  private constructor(readonly dataSource: DataSource) {
    super();
    this.manager = dataSource.manager;
  }

  static async open(url: string): Promise<Database> {
    const dataSource = new DataSource({
      type: 'postgres',
      driver: pg,
      url,
      applicationName: 'upstander',
      entities: Object.values(entities),
      migrations: MIGRATIONS,
      namingStrategy: new SnakeCaseColumns(),
      installExtensions: false,
      poolSize: POOL_SIZE,
      connectTimeoutMS: 10_000,
      // The pool drops an idle connection that breaks, and the next query reports what is wrong.
      poolErrorHandler: () => undefined,
      extra: {
        types: bigintsAsNumbers(),
        keepAlive: true,
        options: '-c jit=off -c random_page_cost=1.1 -c timezone=UTC',
      },
    });
    return new Database(await dataSource.initialize());
  }

  /** Safe when many processes start at once: one migrates and the rest wait for it. */
  async migrate(): Promise<void> {
    await this.transaction(async (tx) => {
      await tx.lock('migrations');
      await this.refuseNewerSchema();
      await this.dataSource.runMigrations({ transaction: 'all' });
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

  async close(): Promise<void> {
    await this.dataSource.destroy();
  }

  protected async execute(
    text: string,
    parameters: unknown[],
  ): Promise<QueryResult<Record<string, unknown>>> {
    const runner = this.dataSource.createQueryRunner();
    try {
      return await runner.query(text, parameters, true);
    } finally {
      await runner.release();
    }
  }

  private async attempt<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    const runner = this.dataSource.createQueryRunner();
    try {
      await runner.startTransaction();
      const tx = new Transaction(runner);
      const result = await work(tx);
      await tx.commit();
      return result;
    } catch (error) {
      // A rollback fails only when the connection is gone, and then the first error says more.
      await runner.rollbackTransaction().catch(() => undefined);
      throw error;
    } finally {
      await runner.release();
    }
  }

  private async refuseNewerSchema(): Promise<void> {
    const { exists } = await this.one<{ exists: boolean }>(
      "select to_regclass('migrations') is not null as exists",
    );
    if (!exists) return;
    const known = MIGRATIONS.map((Migration) => new Migration().name);
    const unknown = await this.first<{ name: string }>('select name from migrations where name <> all($1)', [
      known,
    ]);
    if (unknown) {
      throw new Error(
        `The database has the migration ${unknown.name}, which this release does not know. Upgrade Upstander.`,
      );
    }
  }
}
