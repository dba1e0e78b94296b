/** SQLSTATE classes: connection, rollback, resources, operator intervention, system error. Then socket errors. */
const PASSING_CODE =
  /^((08|40|53|57|58)...|25006|E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH))$/;
const PASSING_MESSAGE =
  /connection terminated|not queryable|timeout exceeded|already released|query read timeout/i;

export function codeOf(error: unknown): string {
  return error instanceof Object && 'code' in error ? String(error.code) : '';
}

/** A failed connection to several addresses has a code and an empty message. */
export function messageOf(error: unknown): string {
  const message = error instanceof Object && 'message' in error ? String(error.message) : String(error);
  return message === '' ? codeOf(error) : message;
}

/** True when the database is at fault and not the work, so the same work may well succeed later. */
export function isPassingFailure(error: unknown): boolean {
  return PASSING_CODE.test(codeOf(error)) || PASSING_MESSAGE.test(messageOf(error));
}

export function isDiskFull(error: unknown): boolean {
  return codeOf(error) === '53100';
}

export function isReadOnly(error: unknown): boolean {
  return codeOf(error) === '25006';
}

export function isNotPermitted(error: unknown): boolean {
  return codeOf(error) === '42501';
}

export function isDeadlock(error: unknown): boolean {
  return codeOf(error) === '40P01';
}
