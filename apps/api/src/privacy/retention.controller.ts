import { Body, Controller, Get, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Retention, retentionSchema } from '@upstander/contracts';
import { RetentionPeriod } from '@upstander/privacy';
import { Access, Actor, Replies } from '../http';

@ApiTags('Administration')
@Controller('api/retention')
export class RetentionController {
  constructor(private readonly period: RetentionPeriod) {}

  @Get()
  @Access('admin')
  @Replies('Ask how long message text is kept', 200, retentionSchema)
  get(): Promise<Retention> {
    return this.period.get();
  }

  @Put()
  @Access('admin')
  @Replies('Set how long message text is kept', 204)
  set(@Body({ schema: retentionSchema }) retention: Retention, @Actor() actor: string): Promise<void> {
    return this.period.set(retention, actor);
  }
}
