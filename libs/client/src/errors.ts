/** Anything that went wrong in a call to Upstander. */
export class UpstanderError extends Error {
  override name = 'UpstanderError';
}

/** The server answered, and refused. */
export class ApiError extends UpstanderError {
  override name = 'ApiError';

  constructor(
    readonly status: number,
    /** Names the field at fault and the cause. */
    readonly detail: string,
    /** How long the server asked to be left alone, if it did. */
    readonly retryAfterMs?: number,
  ) {
    super(`Upstander answered ${status}: ${detail}`);
  }
}

/** No answer came, so the request may or may not have had its effect. */
export class ConnectionError extends UpstanderError {
  override name = 'ConnectionError';

  constructor(
    readonly reason: 'refused' | 'timeout' | 'network',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A request that claims to be a webhook is not one that Upstander signed just now. Answer it with 400. */
export class WebhookError extends UpstanderError {
  override name = 'WebhookError';
}
