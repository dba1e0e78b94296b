import { hash, randomBytes } from 'node:crypto';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** For long random secrets, which need no slow hash. Passwords have their own. */
export function digestOf(secret: string): string {
  return hash('sha256', secret);
}
