import { DefaultNamingStrategy } from 'typeorm';

/** Columns are snake_case in Postgres and camelCase in code, through entities and through plain SQL alike. */
export class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, custom: string | undefined): string {
    return custom ?? property.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  }
}

export function camelCaseRows<Row>(rows: Record<string, unknown>[]): Row[] {
  const columns = Object.keys(rows[0] ?? {});
  if (!columns.some((column) => column.includes('_'))) return rows as Row[];
  const names = columns.map((column) => ({
    column,
    property: column.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
  }));
  return rows.map((row) => {
    const renamed: Record<string, unknown> = {};
    for (const { column, property } of names) renamed[property] = row[column];
    return renamed as Row;
  });
}
