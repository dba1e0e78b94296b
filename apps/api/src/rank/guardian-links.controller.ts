import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type GuardianLinkList,
  guardianLinksSchema,
  type IssuedGuardianLink,
  issuedGuardianLinkSchema,
  type NewGuardianLink,
  newGuardianLinkSchema,
  platformId,
} from '@upstander/contracts';
import { GuardianLinks } from '@upstander/support';
import { z } from 'zod';
import { Access, Actor, Replies } from '../http';

@ApiTags('Bullying Rank')
@Controller('v1/users/:id/guardian-links')
export class GuardianLinksController {
  constructor(private readonly links: GuardianLinks) {}

  @Post()
  @Access('platform', 'admin', 'moderator')
  @Replies('Make a link for a user’s guardian', 201, issuedGuardianLinkSchema)
  create(
    @Param('id', { schema: platformId }) id: string,
    @Body({ schema: newGuardianLinkSchema }) wanted: NewGuardianLink,
    @Actor() actor: string,
  ): Promise<IssuedGuardianLink> {
    return this.links.create(id, wanted, actor);
  }

  @Get()
  @Access('platform', 'admin', 'moderator', 'viewer')
  @Replies('List a user’s guardian links', 200, guardianLinksSchema)
  async list(@Param('id', { schema: platformId }) id: string): Promise<GuardianLinkList> {
    return { links: await this.links.of(id) };
  }

  @Delete(':linkId')
  @Access('platform', 'admin', 'moderator')
  @Replies('Revoke a guardian link', 204)
  revoke(
    @Param('id', { schema: platformId }) id: string,
    @Param('linkId', { schema: z.uuid() }) linkId: string,
    @Actor() actor: string,
  ): Promise<void> {
    return this.links.revoke(id, linkId, actor);
  }
}
