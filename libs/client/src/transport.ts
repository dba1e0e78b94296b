import { ApiError, ConnectionError, UpstanderError } from './errors';
import { parseRetryAfter, pause, retryDelay } from './retry';

export interface CallOptions {
  /** Stops the call and its retries; the promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The limit on each attempt. Default: 35,000, which outlasts a wait for a decision. */
  timeoutMs?: number;
  /** Attempts after the first. Default: 4. */
  retries?: number;
}

export interface ClientOptions extends Omit<CallOptions, 'signal'> {
  /** Where Upstander is served, such as `http://127.0.0.1:3000`. */
  url: string;
  /** A platform key. It belongs on a server, never in a page. */
  apiKey: string;
  /** Replaces the global `fetch`, for a proxy or for tracing. */
  fetch?: typeof fetch;
}

interface Call {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  path: string;
  body?: unknown;
  /** Whether sending it twice has the effect of sending it once. */
  idempotent: boolean;
}

const DEFAULT_TIMEOUT_MS = 35_000;
const DEFAULT_RETRIES = 4;

function parseBaseUrl(url: string): string {
  const parsed = /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed)
    throw new UpstanderError('url must be an http or https address, such as http://127.0.0.1:3000');
  return parsed.origin + parsed.pathname.replace(/\/+$/, '');
}

function parseApiKey(apiKey: unknown): string {
  const key = typeof apiKey === 'string' ? apiKey.trim() : '';
  // Left to `fetch`, a bad key would be quoted in its error, and from there reach a log.
  if (!/^[\x20-\x7e]+$/.test(key)) throw new UpstanderError('apiKey is missing, or is not printable ASCII');
  return key;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function refusal(response: Response, body: unknown): ApiError {
  const { detail } = (body ?? {}) as { detail?: unknown };
  return new ApiError(
    response.status,
    typeof detail === 'string' ? detail : response.statusText || 'no reason was given',
    parseRetryAfter(response.headers.get('retry-after'), Date.now()),
  );
}

/** One JSON request to Upstander, with its time-out and retries. */
export class Transport {
  readonly #baseUrl: string;
  readonly #apiKey: string;
  readonly #defaults: ClientOptions;

  constructor(options: ClientOptions) {
    this.#baseUrl = parseBaseUrl(options.url);
    this.#apiKey = parseApiKey(options.apiKey);
    this.#defaults = options;
  }

  async send<T>(call: Call, options: CallOptions = {}): Promise<T> {
    const retries = options.retries ?? this.#defaults.retries ?? DEFAULT_RETRIES;
    // Serialised once, so that every attempt carries the same bytes whatever the caller does meanwhile.
    const body = call.body === undefined ? undefined : JSON.stringify(call.body);
    for (let attempt = 1; ; attempt++) {
      options.signal?.throwIfAborted();
      try {
        return (await this.#attempt(call, body, options)) as T;
      } catch (error) {
        options.signal?.throwIfAborted();
        const delay = attempt > retries ? undefined : retryDelay(error, attempt, call.idempotent);
        if (delay === undefined) throw error;
        await pause(delay, options.signal);
      }
    }
  }

  async #attempt(call: Call, body: string | undefined, options: CallOptions): Promise<unknown> {
    const { response, text } = await this.#exchange(call, body, options);
    const reply = parseJson(text);
    if (!response.ok) throw refusal(response, reply);
    if (reply === undefined && text !== '') {
      throw new UpstanderError(`${this.#baseUrl} did not answer in JSON. Is it an Upstander server?`);
    }
    return reply;
  }

  async #exchange(
    { method, path }: Call,
    body: string | undefined,
    options: CallOptions,
  ): Promise<{ response: Response; text: string }> {
    const timeoutMs = options.timeoutMs ?? this.#defaults.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    // Not `AbortSignal.any`, which phones from before 2024 lack.
    const attempt = new AbortController();
    const abort = (): void => attempt.abort();
    const timer = setTimeout(abort, timeoutMs);
    options.signal?.addEventListener('abort', abort);
    try {
      const response = await (this.#defaults.fetch ?? fetch)(this.#baseUrl + path, {
        method,
        body,
        headers: {
          authorization: `Bearer ${this.#apiKey}`,
          ...(body !== undefined && { 'content-type': 'application/json' }),
        },
        // A followed redirect would turn a POST into a GET, or carry someone's words to another host.
        redirect: 'manual',
        signal: attempt.signal,
      });
      return { response, text: await response.text() };
    } catch (cause) {
      if (!attempt.signal.aborted) throw this.#unreachable(cause);
      throw new ConnectionError('timeout', `${this.#baseUrl} did not answer within ${timeoutMs} ms`);
    } finally {
      clearTimeout(timer);
      options.signal?.removeEventListener('abort', abort);
    }
  }

  #unreachable(cause: unknown): ConnectionError {
    const { code, message: reason } =
      (cause as { cause?: { code?: string; message?: string } } | undefined)?.cause ?? {};
    const why = code ?? reason;
    const message = `Could not reach Upstander at ${this.#baseUrl}${why ? ` (${why})` : ''}`;
    return new ConnectionError(code === 'ECONNREFUSED' ? 'refused' : 'network', message, { cause });
  }
}
