import { Controller, Get, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Readiness, readinessSchema } from '@upstander/contracts';
import { Health } from '@upstander/pipeline';
import { Metrics } from '@upstander/runtime';
import type { FastifyReply } from 'fastify';
import { Access, Replies, WorksWithoutDatabase } from '../http';

/** Served by every role that listens. */
@ApiTags('Operations')
@Controller()
export class ProbesController {
  constructor(
    private readonly health: Health,
    private readonly metrics: Metrics,
  ) {}

  @Get('healthz')
  @Access('public')
  @Replies('The process is alive', 200, readinessSchema)
  alive(): Readiness {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Access('public')
  @Replies(
    'The database, the queue and the model all answer, and messages are being decided',
    200,
    readinessSchema,
  )
  async ready(): Promise<Readiness> {
    await this.health.assertReady();
    return { status: 'ok' };
  }

  @Get('metrics')
  @Access('platform', 'admin')
  @WorksWithoutDatabase()
  @Replies('Metrics in Prometheus’s text format', 200)
  scrape(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    reply.type(this.metrics.registry.contentType);
    return this.metrics.registry.metrics();
  }
}
