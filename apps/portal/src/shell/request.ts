import type { Problem } from '@upstander/contracts';

export type Trouble = 'invalid' | 'expired' | 'revoked' | 'unreachable';

const LINK_TROUBLES: Partial<Record<number, Trouble>> = {
  401: 'invalid',
  403: 'revoked',
  404: 'revoked',
  410: 'expired',
};

const UNREACHABLE = 'That did not go through. Check your connection and try again.';

/** The message is fit to show. */
export class RequestError extends Error {
  constructor(
    readonly trouble: Trouble,
    message: string,
  ) {
    super(message);
  }
}

export function linkToken(): string {
  return location.hash.slice(1);
}

/** Calls /api/portal/PATH as the holder of this page's link. It is a POST when there is a body. */
export async function request<Reply>(path: string, body?: object): Promise<Reply> {
  const response = await fetch(`/api/portal/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${linkToken()}`, ...(body && { 'content-type': 'application/json' }) },
    body: body && JSON.stringify(body),
    credentials: 'omit',
  }).catch(() => undefined);
  if (!response) throw new RequestError('unreachable', UNREACHABLE);

  const reply: unknown = await response.json().catch(() => undefined);
  if (response.ok) return reply as Reply;
  const detail = response.status < 500 ? (reply as Problem | undefined)?.detail : undefined;
  throw new RequestError(LINK_TROUBLES[response.status] ?? 'unreachable', detail ?? UNREACHABLE);
}
