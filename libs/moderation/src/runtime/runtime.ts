import type { DynamicModule } from '@nestjs/common';
import { Database, Queues, Signals } from '@upstander/storage';
import { Config } from './config';
import { Installation } from './installation';
import { Log } from './log';
import { Loops } from './loops';
import { Metrics } from './metrics';
import { nounModule } from './noun-module';

/** The connections of one process. They are opened before Nest starts and closed after it, in a known order. */
export class Runtime {
  private constructor(
    readonly config: Config,
    readonly log: Log,
    readonly database: Database,
    readonly installation: Installation,
    readonly signals: Signals,
    readonly queues: Queues,
    readonly loops: Loops,
  ) {}

  static async open(config: Config): Promise<Runtime> {
    const log = new Log(config.logLevel);
    const database = await Database.open(config.databaseUrl);
    try {
      await database.migrate();
      const installation = await Installation.load(database);
      const signals = new Signals(config.databaseUrl);
      await signals.connect();
      const queues = new Queues(
        { databaseUrl: config.databaseUrl, redisUrl: config.redisUrl, installId: installation.id },
        (error) => log.recurring('The queue reported a fault', error),
      );
      return new Runtime(config, log, database, installation, signals, queues, new Loops(log));
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  /** Takes no runtime when the modules are only inspected, as for the OpenAPI document. */
  static module(runtime: Runtime | undefined): DynamicModule {
    const providers = [
      { provide: Config, useValue: runtime?.config },
      { provide: Log, useValue: runtime?.log },
      { provide: Database, useValue: runtime?.database },
      { provide: Installation, useValue: runtime?.installation },
      { provide: Signals, useValue: runtime?.signals },
      { provide: Queues, useValue: runtime?.queues },
      { provide: Loops, useValue: runtime?.loops },
      Metrics,
    ];
    return { ...nounModule('Runtime', []), providers, exports: providers };
  }

  /** Lets jobs and loops finish what they have begun. */
  async stopWorking(): Promise<void> {
    await Promise.all([this.queues.stopWorking(), this.loops.stop()]);
  }

  async close(): Promise<void> {
    await this.stopWorking();
    await this.queues.close();
    await this.signals.close();
    await this.database.close();
  }
}
