import type { EntityManager, EntityTarget, ObjectLiteral, QueryResult, Repository } from 'typeorm';
import { camelCaseRows } from './naming';

/** What the database and a transaction on it can both do. Rows come back with camelCase names. */
export abstract class Sql {
  protected abstract readonly manager: EntityManager;
  protected abstract execute(
    text: string,
    parameters: unknown[],
  ): Promise<QueryResult<Record<string, unknown>>>;

  repository<Entity extends ObjectLiteral>(entity: EntityTarget<Entity>): Repository<Entity> {
    return this.manager.getRepository(entity);
  }

  async rows<Row>(text: string, parameters: unknown[] = []): Promise<Row[]> {
    return camelCaseRows<Row>((await this.execute(text, parameters)).records);
  }

  /** Rows for a reply: each time is an ISO 8601 string. */
  async replyRows<Row>(text: string, parameters: unknown[] = []): Promise<Row[]> {
    const rows = await this.rows<Record<string, unknown>>(text, parameters);
    for (const row of rows) {
      for (const [name, value] of Object.entries(row))
        if (value instanceof Date) row[name] = value.toISOString();
    }
    return rows as Row[];
  }

  async first<Row>(text: string, parameters: unknown[] = []): Promise<Row | undefined> {
    return (await this.rows<Row>(text, parameters))[0];
  }

  /** For a statement that always gives a row, such as a count or an insert with `returning`. */
  async one<Row>(text: string, parameters: unknown[] = []): Promise<Row> {
    const row = await this.first<Row>(text, parameters);
    if (row === undefined) throw new Error('A statement that always gives a row gave none.');
    return row;
  }

  /** Gives the number of rows changed. */
  async run(text: string, parameters: unknown[] = []): Promise<number> {
    return (await this.execute(text, parameters)).affected ?? 0;
  }
}
