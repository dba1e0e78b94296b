import { Database, migrate, Signals } from '@upstander/storage';
import { Config } from './config';
import { keepSequenceRising } from './events/event-sequence';
import { Installation } from './installation';
import { Log } from './log';
import { Loops } from './loops';

/** What one process opens before Nest starts and closes after it, in a known order. */
export class Connections {
  readonly loops: Loops;

  private constructor(
    readonly config: Config,
    readonly log: Log,
    readonly database: Database,
    readonly installation: Installation,
    readonly signals: Signals,
  ) {
    this.loops = new Loops(log);
  }

  static async open(config: Config): Promise<Connections> {
    await migrate(config.databaseUrl);
    const database = new Database(config.databaseUrl);
    try {
      const installation = await Installation.load(database);
      await keepSequenceRising(database);
      const signals = new Signals(config.databaseUrl);
      await signals.connect();
      return new Connections(config, new Log(config.logLevel), database, installation, signals);
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.loops.stop();
    await this.signals.close();
    await this.database.close();
  }
}
