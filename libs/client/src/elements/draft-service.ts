import {
  DRAFT_TOKEN_PREFIX,
  type DraftCheck,
  type DraftEnding,
  type DraftLevel,
  type DraftRules,
  type DraftStep,
  type DraftToken,
  type Verdict,
} from '@upstander/contracts';
import { ApiError } from '../errors';
import { Transport } from '../transport';

export interface ServiceSettings {
  url: string;
  token: string | null;
  tokenUrl: string | null;
  timeoutMs: number;
}

type DeviceScorer = (text: string, rules: DraftRules) => { verdict: Verdict; level: DraftLevel };

const RULES_LIFETIME_MS = 5 * 60_000;

/** Shared by all the elements of a page, so that the model is fetched and held once. */
let deviceScorer: Promise<DeviceScorer> | undefined;

export function loadDeviceScorer(url: string): Promise<DeviceScorer> {
  deviceScorer ??= import('./device-detector')
    .then(async ({ fetchDetector, draftLevel }): Promise<DeviceScorer> => {
      const detector = await fetchDetector(`${url}/elements/compact.model.gz`);
      return (text, rules) => {
        const verdict = detector.classify(text);
        return { verdict, level: draftLevel(verdict, rules) };
      };
    })
    .catch((error: unknown) => {
      deviceScorer = undefined;
      throw error;
    });
  return deviceScorer;
}

/** The draft routes, called with one person's token. */
export class DraftService {
  #fetchedToken: string | undefined;
  #rules: { value: DraftRules; fetchedAt: number } | undefined;

  constructor(readonly settings: ServiceSettings) {}

  check(text: string, draftId: string | undefined): Promise<DraftCheck> {
    return this.#call('/v1/drafts/check', { text, draftId });
  }

  /** The server learns only the level, and of a draft that was harmless from the start, nothing. */
  async checkOnDevice(text: string, draftId: string | undefined): Promise<DraftCheck> {
    const [score, rules] = await Promise.all([loadDeviceScorer(this.settings.url), this.#currentRules()]);
    const { verdict, level } = score(text, rules);
    if (level === 'harmless' && !draftId) return { draftId: '', action: 'allow', waitSeconds: 0, verdict };
    return { ...(await this.#call<DraftStep>('/v1/drafts/step', { level, draftId })), verdict };
  }

  end(draftId: string, choice: 'send' | 'drop'): Promise<DraftEnding> {
    return this.#call('/v1/drafts/end', { draftId, choice });
  }

  async #currentRules(): Promise<DraftRules> {
    if (!this.#rules || Date.now() - this.#rules.fetchedAt > RULES_LIFETIME_MS) {
      this.#rules = { value: await this.#call('/v1/drafts/rules'), fetchedAt: Date.now() };
    }
    return this.#rules.value;
  }

  async #call<T>(path: string, body?: object): Promise<T> {
    const { url, timeoutMs } = this.settings;
    const send = async (): Promise<T> => {
      const transport = new Transport({ url, apiKey: await this.#token(), timeoutMs, retries: 0 });
      return transport.send({ method: body ? 'POST' : 'GET', path, body, idempotent: false });
    };
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 401 && this.settings.tokenUrl)) throw error;
      this.#fetchedToken = await this.#fetchToken();
      return send();
    }
  }

  async #token(): Promise<string> {
    const token =
      this.#fetchedToken ?? this.settings.token ?? (this.#fetchedToken = await this.#fetchToken());
    if (token.startsWith(DRAFT_TOKEN_PREFIX)) return token;
    throw new Error('That is not a draft token. A platform key must never be put in a page.');
  }

  async #fetchToken(): Promise<string> {
    const { tokenUrl, timeoutMs } = this.settings;
    if (!tokenUrl) throw new Error('Set the token or the token-url attribute.');
    const response = await fetch(tokenUrl, { cache: 'no-store', signal: AbortSignal.timeout(timeoutMs) });
    if (!response.ok) throw new Error(`token-url answered ${response.status}`);
    return ((await response.json()) as DraftToken).token;
  }
}
