export type RefusalKind =
  | 'malformed'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'gone'
  | 'invalid'
  | 'too-many'
  | 'unavailable';

/** A request that we will not carry out. The message is shown to whoever asked, so it names the cause. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    detail: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(detail);
  }
}
