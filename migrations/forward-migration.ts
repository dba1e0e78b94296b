import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Undoing a migration would drop what people stored, so the way back is a backup. */
export abstract class ForwardMigration implements MigrationInterface {
  /** Spelled out, because a bundler may rename the class. It ends with the timestamp that orders it. */
  abstract readonly name: string;
  protected abstract readonly sql: string;

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(this.sql);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. To go back, restore a backup.'));
  }
}
