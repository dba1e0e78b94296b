import { Body, Controller, Get, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Invitations } from '@upstander/access';
import {
  type Joining,
  joiningSchema,
  type JoinOffer,
  joinOfferSchema,
  type Session,
  sessionSchema,
} from '@upstander/contracts';
import { Config } from '@upstander/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Access, bearerOf, Replies } from '../http';
import { SessionCookies, visitorOf } from './session-cookies';

@ApiTags('Console')
@Controller('api/join')
export class JoinController {
  constructor(
    private readonly config: Config,
    private readonly invitations: Invitations,
  ) {}

  @Get()
  @Access('token')
  @Replies('Ask what a one-time link is for', 200, joinOfferSchema)
  offer(@Req() request: FastifyRequest): Promise<JoinOffer> {
    return this.invitations.offer(bearerOf(request) ?? '');
  }

  @Post()
  @Access('token')
  @Replies('Use a one-time link to set a password and sign in', 200, sessionSchema)
  async accept(
    @Body({ schema: joiningSchema }) joining: Joining,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Session> {
    const { request } = reply;
    const admission = await this.invitations.accept(bearerOf(request) ?? '', joining, visitorOf(request));
    return new SessionCookies(reply, this.config).admit(admission);
  }
}
