import type { ErrorShape } from '../http/dialect';

const KINDS: Partial<Record<number, { type: string; code: string | null }>> = {
  401: { type: 'invalid_request_error', code: 'invalid_api_key' },
  403: { type: 'invalid_request_error', code: null },
  429: { type: 'rate_limit_error', code: 'rate_limit_exceeded' },
  500: { type: 'server_error', code: null },
  503: { type: 'server_error', code: null },
};

export const openAiError: ErrorShape = ({ status, detail: message }) => {
  const kind = KINDS[status];
  if (kind) return { status, body: { error: { message, param: null, ...kind } } };
  const param = /^(input|model)\b/.exec(message)?.[0] ?? null;
  return { status: 400, body: { error: { message, param, type: 'invalid_request_error', code: null } } };
};
