import { statfs } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { Config } from '@upstander/runtime';
import { Database, isDiskFull, isNotPermitted, isReadOnly, within } from '@upstander/storage';

const ANSWER_MS = 3_000;
/** Each trial leaves dead rows in Postgres's catalogue. */
const WRITE_EVERY_MS = 5_000;
/** Postgres stops, and will not start, without room for a file of its log. */
const LEAST_FREE_BYTES = 16 * 2 ** 20;

/** A database that answers may still refuse to store anything, so this also tries a write that needs new space. */
@Injectable()
export class DatabaseCheck {
  private wroteAt = 0;

  constructor(
    private readonly config: Config,
    private readonly database: Database,
  ) {}

  /** What is wrong, if anything is. */
  async fault(): Promise<string | undefined> {
    try {
      await within<unknown>(
        ANSWER_MS,
        Date.now() - this.wroteAt < WRITE_EVERY_MS ? this.database.run`select` : this.write(),
      );
      return undefined;
    } catch (error) {
      // Deciding messages needs no temporary table.
      if (isNotPermitted(error)) return undefined;
      if (isDiskFull(error) || (await this.isDataFolderFull())) return 'The database’s disk is full.';
      return isReadOnly(error) ? 'The database is read-only.' : 'Cannot reach the database.';
    }
  }

  private async write(): Promise<void> {
    await this.database.transaction(
      (tx) => tx.run`
        create temporary table trial (id integer primary key) on commit drop`,
    );
    this.wroteAt = Date.now();
  }

  private async isDataFolderFull(): Promise<boolean> {
    if (this.config.dataDir === undefined) return false;
    const space = await statfs(this.config.dataDir).catch(() => undefined);
    return space !== undefined && space.bavail * space.bsize < LEAST_FREE_BYTES;
  }
}
