import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import { ActiveDetector, PlatformQuota } from '@upstander/moderation';
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { Access } from '../http';
import { Dialect } from '../http/dialect';
import { openAiError } from './errors';
import { moderationRequestSchema, textsOf, type ModerationRequest } from './request';
import { moderationSchema, resultOf, UNSUPPORTED_CATEGORIES, type Moderation } from './result';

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
    const detector = await this.detector.get();
    const results = [];
    for (const text of texts) {
      results.push(resultOf(detector.classify(text)));
      // A request can hold ten megabytes of text, and others must not wait for all of it.
      await setImmediate();
    }
    return {
      id: `modr-${randomUUID()}`,
      model: detector.name,
      results,
      unsupported_categories: UNSUPPORTED_CATEGORIES,
    };
  }
}
