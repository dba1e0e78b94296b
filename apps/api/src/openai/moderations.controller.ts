import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import { PlatformQuota } from '@upstander/runtime';
import { ActiveDetector } from '@upstander/scoring';
import { randomUUID } from 'node:crypto';
import { Access } from '../http';
import { Dialect } from '../http/dialect';
import { openAiError } from './errors';
import { type ModerationRequest, moderationRequestSchema, textsOf } from './request';
import { type Moderation, moderationSchema, resultOf, UNSUPPORTED_CATEGORIES } from './result';

@ApiTags('Messages')
@Controller('v1')
export class ModerationsController {
  constructor(
    private readonly detector: ActiveDetector,
    private readonly quota: PlatformQuota,
  ) {}

  @Post('moderations')
  @Access('platform')
  @Dialect(openAiError)
  @HttpCode(200)
  @ApiOperation({ summary: "Score texts in OpenAI's moderation format, errors included, and store nothing" })
  @ApiResponse({ status: 200, description: '', standardSchema: moderationSchema })
  async moderate(@Body({ schema: moderationRequestSchema }) request: ModerationRequest): Promise<Moderation> {
    const texts = textsOf(request);
    await this.quota.spend(texts.length - 1);
    const classifier = await this.detector.get();
    const results = (await classifier.classify(texts)).map(resultOf);
    return {
      id: `modr-${randomUUID()}`,
      model: classifier.name,
      results,
      unsupported_categories: UNSUPPORTED_CATEGORIES,
    };
  }
}
