import { Controller, Delete, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { platformId, type Support, supportSchema } from '@upstander/contracts';
import { HelpLinks, SupportOffers } from '@upstander/support';
import { Access, Actor, Replies } from '../http';

@ApiTags('Users')
@Controller('v1/users/:id/support')
export class SupportController {
  constructor(
    private readonly offers: SupportOffers,
    private readonly links: HelpLinks,
  ) {}

  @Get()
  @Access('platform')
  @Replies('Get a user’s private help page, and the helplines that suit them', 200, supportSchema)
  support(@Param('id', { schema: platformId }) id: string): Promise<Support> {
    return this.offers.supportFor(id);
  }

  @Delete('links')
  @Access('platform')
  @Replies('Turn off every help link that a user has been given', 204)
  revoke(@Param('id', { schema: platformId }) id: string, @Actor() actor: string): Promise<void> {
    return this.links.revokeAll(id, actor);
  }
}
