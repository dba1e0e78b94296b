import { Body, Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type GuardianFeedback,
  guardianFeedbackSchema,
  type GuardianPage,
  guardianPageSchema,
} from '@upstander/contracts';
import { GuardianPages } from '@upstander/support';
import { Access, LinkToken, Replies } from '../http';

@ApiTags('Portal')
@Controller('api/portal/guardian')
export class GuardianPageController {
  constructor(private readonly pages: GuardianPages) {}

  @Get()
  @Access('token')
  @Replies('Open a guardian’s page', 200, guardianPageSchema)
  page(@LinkToken() token: string): Promise<GuardianPage> {
    return this.pages.open(token);
  }

  @Post('feedback')
  @Access('token')
  @Replies('Say whether the rank seems right', 204)
  feedback(
    @LinkToken() token: string,
    @Body({ schema: guardianFeedbackSchema }) { opinion }: GuardianFeedback,
  ): Promise<void> {
    return this.pages.recordOpinion(token, opinion);
  }
}
