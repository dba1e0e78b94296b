/** Columns are snake_case in Postgres and camelCase in code. An alias that ends in `!` tells the linter that it is never null. */
export function camelCaseRows<Row>(rows: Record<string, unknown>[]): Row[] {
  const columns = Object.keys(rows[0] ?? {});
  if (!columns.some((column) => /[_!]/.test(column))) return rows as Row[];
  const names = columns.map((column) => ({
    column,
    property: column.replace(/!$/, '').replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
  }));
  return rows.map((row) => {
    const renamed: Record<string, unknown> = {};
    for (const { column, property } of names) renamed[property] = row[column];
    return renamed as Row;
  });
}
