import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type HelpReply,
  helpReplySchema,
  type HelpRequest,
  helpRequestSchema,
  rowId,
} from '@upstander/contracts';
import { HelpRequests } from '@upstander/support';
import { z } from 'zod';
import { Access, Actor, Replies } from '../http';

@ApiTags('Support')
@Controller('api')
export class HelpRequestsController {
  constructor(private readonly requests: HelpRequests) {}

  @Get('cases/:id/help-requests')
  @Access('admin', 'moderator')
  @Replies('Read what a person wrote when asking for help', 200, z.array(helpRequestSchema))
  inCase(@Param('id', { schema: rowId }) id: number): Promise<HelpRequest[]> {
    return this.requests.inCase(id);
  }

  @Post('help-requests/:id/reply')
  @Access('admin', 'moderator')
  @Replies('Write back to a person who asked for help', 204)
  reply(
    @Param('id', { schema: rowId }) id: number,
    @Body({ schema: helpReplySchema }) { reply }: HelpReply,
    @Actor() actor: string,
  ): Promise<void> {
    return this.requests.reply(id, reply, actor);
  }
}
