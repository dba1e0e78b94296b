import { Controller, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { platformId, supportSchema, type Support } from '@upstander/contracts';
import { SupportOffers } from '@upstander/moderation';
import { Access, Replies } from '../http';

@ApiTags('Users')
@Controller('v1/users/:id/support')
export class SupportController {
  constructor(private readonly offers: SupportOffers) {}

  @Get()
  @Access('platform')
  @Replies('Get a user’s private help page, and the helplines that suit them', 200, supportSchema)
  support(@Param('id', { schema: platformId }) id: string): Promise<Support> {
    return this.offers.supportFor(id);
  }
}
