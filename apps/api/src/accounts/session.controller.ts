import { Body, Controller, Delete, Get, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  ROLES,
  sessionSchema,
  signInSchema,
  type Session,
  type SignIn,
  type StaffMember,
} from '@upstander/contracts';
import { Config, csrfTokenFor, SESSION_HOURS, Sessions } from '@upstander/moderation';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Access, Member, Replies, SESSION_COOKIE, sessionTokenOf } from '../http';

@ApiTags('Console')
@Controller('api/session')
export class SessionController {
  constructor(
    private readonly config: Config,
    private readonly sessions: Sessions,
  ) {}

  @Post()
  @Access('public')
  @Replies('Sign in', 200, sessionSchema)
  async signIn(
    @Body({ schema: signInSchema }) credentials: SignIn,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Session> {
    const { token, member } = await this.sessions.signIn(credentials);
    const secure = this.config.publicUrl?.startsWith('https:') === true || reply.request.protocol === 'https';
    const cookie = {
      httpOnly: true,
      sameSite: 'strict',
      secure,
      path: '/',
      maxAge: SESSION_HOURS * 3_600,
    } as const;
    reply.header('set-cookie', reply.server.serializeCookie(SESSION_COOKIE, token, cookie));
    return this.describe(member, token);
  }

  @Get()
  @Access(...ROLES)
  @Replies('Ask who is signed in', 200, sessionSchema)
  current(@Member() member: StaffMember, @Req() request: FastifyRequest): Session {
    return this.describe(member, sessionTokenOf(request) ?? '');
  }

  @Delete()
  @Access(...ROLES)
  @Replies('Sign out', 204)
  async signOut(@Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    await this.sessions.signOut(sessionTokenOf(reply.request) ?? '');
    reply.header('set-cookie', reply.server.serializeCookie(SESSION_COOKIE, '', { path: '/', maxAge: 0 }));
  }

  private describe(member: StaffMember, token: string): Session {
    return { member, csrfToken: csrfTokenFor(token), sample: this.config.demo };
  }
}
