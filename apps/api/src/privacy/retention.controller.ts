import { Body, Controller, Get, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { retentionSchema, type Retention } from '@upstander/contracts';
import { Purger } from '@upstander/moderation';
import { Access, Actor, Replies } from '../http';

@ApiTags('Administration')
@Controller('api/retention')
export class RetentionController {
  constructor(private readonly purger: Purger) {}

  @Get()
  @Access('admin')
  @Replies('Ask how long message text is kept', 200, retentionSchema)
  get(): Promise<Retention> {
    return this.purger.retention();
  }

  @Put()
  @Access('admin')
  @Replies('Set how long message text is kept', 204)
  set(@Body({ schema: retentionSchema }) retention: Retention, @Actor() actor: string): Promise<void> {
    return this.purger.setRetention(retention, actor);
  }
}
