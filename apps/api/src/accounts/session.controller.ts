import { Body, Controller, Delete, Get, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Credentials, Sessions } from '@upstander/access';
import {
  ROLES,
  type Session,
  sessionSchema,
  type SignIn,
  signInSchema,
  type StaffMember,
} from '@upstander/contracts';
import { Config } from '@upstander/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Access, Member, Replies, sessionTokenOf } from '../http';
import { SessionCookies, sessionOf, visitorOf } from './session-cookies';

@ApiTags('Console')
@Controller('api/session')
export class SessionController {
  constructor(
    private readonly config: Config,
    private readonly credentials: Credentials,
    private readonly sessions: Sessions,
  ) {}

  @Post()
  @Access('public')
  @Replies('Sign in', 200, sessionSchema)
  async signIn(
    @Body({ schema: signInSchema }) signIn: SignIn,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Session> {
    const admission = await this.credentials.signIn(signIn, visitorOf(reply.request));
    return new SessionCookies(reply, this.config).admit(admission);
  }

  @Get()
  @Access(...ROLES)
  @Replies('Ask who is signed in', 200, sessionSchema)
  current(@Member() member: StaffMember, @Req() request: FastifyRequest): Session {
    return sessionOf(member, sessionTokenOf(request) ?? '', this.config);
  }

  @Delete()
  @Access(...ROLES)
  @Replies('Sign out', 204)
  async signOut(@Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    await this.sessions.signOut(sessionTokenOf(reply.request) ?? '');
    new SessionCookies(reply, this.config).dismiss();
  }
}
