import type { QueryResult } from 'pg';
import { camelCaseRows } from './naming';

/** Each interpolated value becomes a parameter, and never a part of the text. */
export function textOf(parts: TemplateStringsArray): string {
  return parts.raw.reduce((text, part, at) => `${text}$${at}${part}`);
}

/**
 * What the database and a transaction on it can both do. Each method is a template tag, so that the linter can check
 * its statement and its row type against the migrated schema. Rows come back with camelCase names.
 */
export abstract class Sql {
  protected abstract execute(text: string, values: unknown[]): Promise<QueryResult>;

  async rows<Row>(parts: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
    return camelCaseRows<Row>((await this.execute(textOf(parts), values)).rows as Record<string, unknown>[]);
  }

  /** Rows for a reply: each time is an ISO 8601 string. */
  async replyRows<Row>(parts: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
    const rows = await this.rows<Record<string, unknown>>(parts, ...values);
    for (const row of rows) {
      for (const [name, value] of Object.entries(row))
        if (value instanceof Date) row[name] = value.toISOString();
    }
    return rows as Row[];
  }

  async first<Row>(parts: TemplateStringsArray, ...values: unknown[]): Promise<Row | undefined> {
    return (await this.rows<Row>(parts, ...values))[0];
  }

  /** For a statement that always gives a row, such as a count or an insert with `returning`. */
  async one<Row>(parts: TemplateStringsArray, ...values: unknown[]): Promise<Row> {
    const row = await this.first<Row>(parts, ...values);
    if (row === undefined) throw new Error('A statement that always gives a row gave none.');
    return row;
  }

  /** Gives the number of rows changed or found. */
  async run(parts: TemplateStringsArray, ...values: unknown[]): Promise<number> {
    return (await this.execute(textOf(parts), values)).rowCount ?? 0;
  }

  async exists(parts: TemplateStringsArray, ...values: unknown[]): Promise<boolean> {
    return (await this.run(parts, ...values)) > 0;
  }
}
