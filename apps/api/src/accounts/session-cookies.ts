import { type Admission, csrfTokenFor, SESSION_HOURS, type Visitor } from '@upstander/access';
import type { Session, StaffMember } from '@upstander/contracts';
import type { Config } from '@upstander/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { SESSION_COOKIE } from '../http';

const DEVICE_COOKIE = 'upstander_device';
const DEVICE_SECONDS = 365 * 24 * 3_600;

export function visitorOf({ ip, headers, server }: FastifyRequest): Visitor {
  const deviceToken = server.parseCookie(headers.cookie ?? '')[DEVICE_COOKIE];
  return { address: ip, userAgent: headers['user-agent'] ?? '', deviceToken };
}

export function sessionOf(member: StaffMember, token: string, config: Config): Session {
  return { member, csrfToken: csrfTokenFor(token), sample: config.demo };
}

/** The cookies of one reply. */
export class SessionCookies {
  constructor(
    private readonly reply: FastifyReply,
    private readonly config: Config,
  ) {}

  admit({ member, token, deviceToken }: Admission): Session {
    this.set(SESSION_COOKIE, token, '/', SESSION_HOURS * 3_600);
    this.rememberDevice(deviceToken);
    return sessionOf(member, token, this.config);
  }

  rememberDevice(deviceToken: string): void {
    this.set(DEVICE_COOKIE, deviceToken, '/api/session', DEVICE_SECONDS);
  }

  dismiss(): void {
    this.set(SESSION_COOKIE, '', '/', 0);
  }

  private set(name: string, value: string, path: string, maxAge: number): void {
    const secure =
      this.config.publicUrl?.startsWith('https:') === true || this.reply.request.protocol === 'https';
    const options = { httpOnly: true, sameSite: 'strict', secure, path, maxAge } as const;
    this.reply.header('set-cookie', this.reply.server.serializeCookie(name, value, options));
  }
}
