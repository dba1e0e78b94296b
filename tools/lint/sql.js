import * as safeql from '@ts-safeql/eslint-plugin';

/** Where the driver, as `Database` sets it up, differs from SafeQL's defaults. */
const TYPES = { int8: 'number', _int8: 'array', bytea: 'Buffer' };

/** Checks each statement, and its row type, against the schema at this URL. */
export function checkSql(databaseUrl) {
  const connections = {
    databaseUrl,
    plugins: [{ package: './tools/lint/row-types.cjs' }],
    overrides: { types: TYPES },
  };
  return { plugins: { '@ts-safeql': safeql }, rules: { '@ts-safeql/check-sql': ['error', { connections }] } };
}
