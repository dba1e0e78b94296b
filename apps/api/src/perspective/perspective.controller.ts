import {
  Body,
  Controller,
  Get,
  HttpCode,
  Post,
  Query,
  Req,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { Config, Refusal } from '@upstander/runtime';
import { ActiveDetector, Suggestions } from '@upstander/scoring';
import type { FastifyRequest } from 'fastify';
import { Access } from '../http';
import { Dialect } from '../http/dialect';
import { type Analysis, analyze } from './analyze';
import { discoveryDocument, VERSION } from './discovery';
import { perspectiveError } from './errors';
import { GoogleKeyGuard } from './google-key.guard';
import { PartialResponse } from './partial-response.interceptor';
import { parseRelaxedJsonBody } from './relaxed-json';
import {
  type AnalyzeRequest,
  analyzeRequestSchema,
  type SuggestRequest,
  suggestRequestSchema,
} from './requests';
import { suggestionsIn } from './suggest';

/** Its discovery document describes it, in place of OpenAPI. In a path, `::` is the router's way to write a colon. */
@ApiExcludeController()
@Controller()
export class PerspectiveController {
  constructor(
    private readonly config: Config,
    private readonly detector: ActiveDetector,
    private readonly suggestions: Suggestions,
  ) {}

  @Post(`${VERSION}/comments::analyze`)
  @Access('token')
  @UseGuards(GoogleKeyGuard)
  @UseInterceptors(new PartialResponse('AnalyzeCommentResponse'))
  @Dialect(perspectiveError, parseRelaxedJsonBody)
  @HttpCode(200)
  async analyze(@Body({ schema: analyzeRequestSchema }) request: AnalyzeRequest): Promise<Analysis> {
    return analyze(request, await this.detector.get());
  }

  @Post(`${VERSION}/comments::suggestscore`)
  @Access('token')
  @UseGuards(GoogleKeyGuard)
  @UseInterceptors(new PartialResponse('SuggestCommentScoreResponse'))
  @Dialect(perspectiveError, parseRelaxedJsonBody)
  @HttpCode(200)
  async suggest(
    @Body({ schema: suggestRequestSchema }) request: SuggestRequest,
  ): Promise<{ clientToken?: string }> {
    const suggestions = suggestionsIn(request);
    if (!request.doNotStore)
      for (const [text, scores] of suggestions) await this.suggestions.keep(text, scores);
    return { clientToken: request.clientToken ?? undefined };
  }

  @Get('$discovery/rest')
  @Access('public')
  @Dialect(perspectiveError)
  discover(@Req() request: FastifyRequest, @Query('version') version: unknown = VERSION): object {
    if (version !== VERSION) throw new Refusal('not-found', `version: only ${VERSION} is served`);
    return discoveryDocument(`${this.config.publicUrl ?? `${request.protocol}://${request.host}`}/`);
  }
}
