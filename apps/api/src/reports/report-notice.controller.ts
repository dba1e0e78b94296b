import { Body, Controller, Get, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type AppealRequest,
  appealRequestSchema,
  type ReportNotice,
  reportNoticeSchema,
} from '@upstander/contracts';
import { ReportAppeals } from '@upstander/review';
import { Links } from '@upstander/runtime';
import type { FastifyRequest } from 'fastify';
import { Access, bearerOf, Replies } from '../http';

@ApiTags('Portal')
@Controller('api/portal/report')
export class ReportNoticeController {
  constructor(
    private readonly links: Links,
    private readonly appeals: ReportAppeals,
  ) {}

  @Get()
  @Access('token')
  @Replies('Read what came of a report', 200, reportNoticeSchema)
  read(@Req() request: FastifyRequest): Promise<ReportNotice> {
    return this.appeals.notice(this.reportIdOf(request));
  }

  @Post('appeal')
  @Access('token')
  @Replies('Appeal against the dismissal of a report', 204)
  appeal(
    @Req() request: FastifyRequest,
    @Body({ schema: appealRequestSchema }) { statement }: AppealRequest,
  ): Promise<void> {
    return this.appeals.receive(this.reportIdOf(request), statement);
  }

  private reportIdOf(request: FastifyRequest): string {
    return this.links.open('report', bearerOf(request) ?? '');
  }
}
