import { Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type BacklogReport, backlogSchema, type Queued, queuedSchema } from '@upstander/contracts';
import { Backlog } from '@upstander/pipeline';
import { Access, Actor, Replies } from '../http';

@ApiTags('Operations')
@Controller('v1/backlog')
export class BacklogController {
  constructor(private readonly backlog: Backlog) {}

  @Get()
  @Access('platform', 'admin')
  @Replies('See what is waiting and what was set aside', 200, backlogSchema)
  report(): Promise<BacklogReport> {
    return this.backlog.report();
  }

  @Post('retry')
  @Access('platform', 'admin')
  @Replies('Try the messages that were set aside again', 202, queuedSchema)
  async retry(@Actor() actor: string): Promise<Queued> {
    return { queued: await this.backlog.retrySetAside(actor) };
  }
}
