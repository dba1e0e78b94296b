import { codeOf, messageOf } from '../failures';

export const OWN_SCHEMA =
  'Give Upstander a database of its own, or create a schema for it and add "?options=-c%20search_path=upstander" to DATABASE_URL.';

const REMEDIES: readonly [code: RegExp, remedy: string][] = [
  [
    /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/,
    'The server’s certificate is not from a public authority, and Upstander verifies it even under sslmode=require. ' +
      'Add "sslrootcert=/path/to/ca.pem" to DATABASE_URL, or use sslmode=no-verify to encrypt without verifying.',
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID$/,
    'Use the host name on the certificate, or "sslmode=verify-ca&uselibpqcompat=true" to verify only its authority.',
  ],
  [/^42P07$/, `Another program has a table of that name. ${OWN_SCHEMA}`],
  [/^3F000$/, 'Create the schema that the search path names.'],
  [
    /^42501$/,
    'Make Upstander’s user the owner of the database, or grant it CREATE on the database and the schema.',
  ],
  [/^25006$/, 'DATABASE_URL must lead to the primary, and not to a read-only replica.'],
  [/^53100$/, 'The database’s disk is full.'],
];

/** Why a database could not be opened, and what to do about it where that is known. */
export function explainFailure(error: unknown): string {
  const remedy = REMEDIES.find(([code]) => code.test(codeOf(error)))?.[1];
  return remedy
    ? `${messageOf(error).replace(/[.;]( if the root CA.*)?$/, '')}. ${remedy}`
    : messageOf(error);
}
