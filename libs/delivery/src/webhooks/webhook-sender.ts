import { Injectable } from '@nestjs/common';
import type { Attempt } from '@upstander/contracts';
import { Config } from '@upstander/runtime';
import { messageOf } from '@upstander/storage';
import { lookup } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { objectionToAddress, objectionToUrl } from './address-guard';
import { retryAfterOf } from './retry-after';
import type { StoredEndpoint } from './stored-endpoint';

export const ANSWER_SECONDS = 10;

export interface OutgoingEvent {
  id: string;
  seq: number;
  type: string;
  at: Date;
  data: Record<string, unknown>;
}

export interface SentAttempt extends Attempt {
  /** What the receiver asked for, or 0. */
  waitSeconds: number;
}

/** Checks the very addresses that will be connected to, so a name cannot pass the guard and then point elsewhere. */
function guardedLookup(allowPrivate: boolean): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      if (error) {
        done(error, []);
        return;
      }
      const objection = addresses
        .map(({ address }) => objectionToAddress(address, allowPrivate))
        .find(Boolean);
      if (objection) done(new Error(`${hostname} ${objection}`), []);
      else if (options.all) done(null, addresses);
      else done(null, addresses[0]?.address ?? '', addresses[0]?.family);
    });
  };
}

function signedHeaders(
  endpoint: StoredEndpoint,
  id: string,
  body: string,
  now: Date,
): http.OutgoingHttpHeaders {
  const { secret, previousSecret, previousSecretUntil } = endpoint;
  const rotating = previousSecret !== null && previousSecretUntil !== null && previousSecretUntil > now;
  const secrets = rotating ? [secret, previousSecret] : [secret];
  return {
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(body),
    'user-agent': 'Upstander',
    'webhook-id': id,
    'webhook-timestamp': Math.floor(now.getTime() / 1000),
    'webhook-signature': secrets.map((each) => new Webhook(each).sign(id, now, body)).join(' '),
  };
}

/** Makes one attempt to deliver an event. It follows no redirect and reads nothing of the answer's body. */
@Injectable()
export class WebhookSender {
  private readonly agents: { http: http.Agent; https: https.Agent };

  constructor(private readonly config: Config) {
    // Idle connections are dropped before the five seconds after which many servers drop them.
    const options = { keepAlive: true, timeout: 4_000, lookup: guardedLookup(config.allowPrivateWebhooks) };
    this.agents = { http: new http.Agent(options), https: new https.Agent(options) };
  }

  async deliver(endpoint: StoredEndpoint, { id, seq, type, at, data }: OutgoingEvent): Promise<SentAttempt> {
    const now = new Date();
    try {
      const url = new URL(endpoint.url);
      const objection = objectionToUrl(url, this.config.allowPrivateWebhooks || endpoint.builtIn);
      if (objection) throw new Error(`The URL ${objection}`);
      const body = JSON.stringify({ id, sequence: seq, type, timestamp: at, data });
      const { statusCode: status = 0, headers } = await this.post(
        url,
        signedHeaders(endpoint, id, body, now),
        body,
      );
      return {
        at: now.toISOString(),
        status,
        error: null,
        waitSeconds: retryAfterOf(status, headers['retry-after'], new Date()),
      };
    } catch (error) {
      return { at: now.toISOString(), status: null, error: messageOf(error), waitSeconds: 0 };
    }
  }

  /** Breaks off the attempts under way. */
  abort(): void {
    this.agents.http.destroy();
    this.agents.https.destroy();
  }

  private post(url: URL, headers: http.OutgoingHttpHeaders, body: string): Promise<http.IncomingMessage> {
    return new Promise((resolve, reject) => {
      const [transport, agent] =
        url.protocol === 'https:' ? [https, this.agents.https] : [http, this.agents.http];
      const request = transport.request(url, { method: 'POST', headers, agent }, (response) => {
        resolve(response);
        response.resume();
      });
      const timer = setTimeout(
        () => request.destroy(new Error(`No answer in ${ANSWER_SECONDS} seconds`)),
        ANSWER_SECONDS * 1000,
      );
      request.on('error', reject);
      request.on('close', () => clearTimeout(timer));
      request.end(body);
    });
  }
}
