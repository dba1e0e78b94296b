import { applyDecorators, Body, Controller, Get, Post, Query, UseGuards } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type DraftCheck,
  type DraftCheckRequest,
  draftCheckRequestSchema,
  draftCheckSchema,
  type DraftCounts,
  type DraftCountsQuery,
  draftCountsQuerySchema,
  draftCountsSchema,
  type DraftEnding,
  type DraftEndingRequest,
  draftEndingRequestSchema,
  draftEndingSchema,
  type DraftRules,
  draftRulesSchema,
  type DraftStep,
  type DraftStepRequest,
  draftStepRequestSchema,
  draftStepSchema,
  type DraftToken,
  type DraftTokenRequest,
  draftTokenRequestSchema,
  draftTokenSchema,
} from '@upstander/contracts';
import { Drafts, DraftTally, DraftTokens } from '@upstander/pipeline';
import { Access, Replies } from '../http';
import { CrossOrigin } from './cross-origin';
import { authorOf, DraftCallerGuard, TokenAuthor } from './draft-caller.guard';

function OpenToPages(): MethodDecorator {
  return applyDecorators(Access('platform', 'token'), UseGuards(DraftCallerGuard), CrossOrigin());
}

@ApiTags('Drafts')
@Controller()
export class DraftsController {
  constructor(
    private readonly drafts: Drafts,
    private readonly tally: DraftTally,
    private readonly tokens: DraftTokens,
  ) {}

  @Post('v1/drafts/check')
  @OpenToPages()
  @Replies('Check a draft before it is sent, storing no text', 200, draftCheckSchema)
  async check(
    @Body({ schema: draftCheckRequestSchema }) { author, text, draftId, audience }: DraftCheckRequest,
    @TokenAuthor() tokenAuthor?: string,
  ): Promise<DraftCheck> {
    const check = await this.drafts.check(authorOf(author, tokenAuthor), text, draftId ?? undefined);
    return { ...check, audience: audience ?? undefined };
  }

  @Post('v1/drafts/end')
  @OpenToPages()
  @Replies('Say that a prompted draft is being sent, or was dropped', 200, draftEndingSchema)
  end(
    @Body({ schema: draftEndingRequestSchema }) { author, draftId, choice }: DraftEndingRequest,
    @TokenAuthor() tokenAuthor?: string,
  ): Promise<DraftEnding> {
    return this.drafts.end({ author: authorOf(author, tokenAuthor), draftId }, choice);
  }

  @Get('v1/drafts/rules')
  @OpenToPages()
  @Replies('Fetch the thresholds, to score drafts on a device', 200, draftRulesSchema)
  rules(): Promise<DraftRules> {
    return this.drafts.rules();
  }

  @Post('v1/drafts/step')
  @OpenToPages()
  @Replies('Check a draft that was scored on a device', 200, draftStepSchema)
  step(
    @Body({ schema: draftStepRequestSchema }) { author, level, draftId }: DraftStepRequest,
    @TokenAuthor() tokenAuthor?: string,
  ): Promise<DraftStep> {
    return this.drafts.step(authorOf(author, tokenAuthor), level, draftId ?? undefined);
  }

  @Post('v1/drafts/tokens')
  @Access('platform')
  @Replies("Make a 15-minute token for one person's drafts", 201, draftTokenSchema)
  issueToken(@Body({ schema: draftTokenRequestSchema }) { author }: DraftTokenRequest): DraftToken {
    return this.tokens.issue(author);
  }

  @Get('api/drafts/counts')
  @Access('admin', 'moderator', 'viewer')
  @Replies('Count what became of prompted drafts', 200, draftCountsSchema)
  counts(@Query({ schema: draftCountsQuerySchema }) { days }: DraftCountsQuery): Promise<DraftCounts> {
    return this.tally.overLast(days);
  }
}
