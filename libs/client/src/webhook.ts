import type { WebhookEvent } from '@upstander/contracts';
import { Webhook, WebhookVerificationError } from 'standardwebhooks';
import { UpstanderError, WebhookError } from './errors';

/** The headers of a Node request, or of a Fetch one. */
type RequestHeaders = Record<string, string | string[] | undefined> | Iterable<[string, string]>;

function plainHeaders(headers: RequestHeaders): Record<string, string> {
  const entries = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return Object.fromEntries(entries.map(([name, value]) => [name, [value ?? ''].flat().join(' ')]));
}

/**
 * Checks a webhook's signature and age, and returns its event. Later releases may add types: ignore those
 * you do not know.
 *
 * @param body The request's body exactly as it arrived, not parsed.
 * @throws {WebhookError} If it is forged, altered or more than five minutes old.
 */
export function verifyWebhook(
  body: string | Uint8Array,
  headers: RequestHeaders,
  secret: string,
): WebhookEvent {
  // These two are faults of the receiver, which must not pass for forgeries and be answered with a quiet 400.
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw new UpstanderError('body must be the raw request body, as a string or bytes, not parsed JSON');
  }
  if (!/^whsec_[A-Za-z0-9+/]+=*\s*$/.test(secret)) {
    throw new UpstanderError('secret must be the whsec_ value given when the webhook was created');
  }
  try {
    return new Webhook(secret).verify(body, plainHeaders(headers)) as WebhookEvent;
  } catch (cause) {
    throw cause instanceof WebhookVerificationError ? new WebhookError(cause.message, { cause }) : cause;
  }
}
