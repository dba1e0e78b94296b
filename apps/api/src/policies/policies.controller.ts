import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type BacktestRequest,
  backtestRequestSchema,
  type BacktestResult,
  backtestSchema,
  type NewPolicy,
  newPolicySchema,
  OVERSEERS,
  type PlaygroundRequest,
  playgroundRequestSchema,
  type PlaygroundResult,
  playgroundResultSchema,
  type PolicyVersions,
  type PolicyVersionsQuery,
  policyVersionsQuerySchema,
  policyVersionsSchema,
} from '@upstander/contracts';
import { Backtests, Playground, Policies } from '@upstander/enforcement';
import { Access, Actor, Replies } from '../http';

@ApiTags('Policy')
@Controller('api/policy')
export class PoliciesController {
  constructor(
    private readonly policies: Policies,
    private readonly backtests: Backtests,
    private readonly playground: Playground,
  ) {}

  @Get('versions')
  @Access(...OVERSEERS)
  @Replies('List the versions of the policy', 200, policyVersionsSchema)
  versions(
    @Query({ schema: policyVersionsQuerySchema }) { before }: PolicyVersionsQuery,
  ): Promise<PolicyVersions> {
    return this.policies.versions(before);
  }

  @Post('versions')
  @Access('admin')
  @Replies('Put a new version in force', 204)
  save(@Body({ schema: newPolicySchema }) policy: NewPolicy, @Actor() actor: string): Promise<void> {
    return this.policies.save(policy, actor);
  }

  @Post('backtest')
  @Access(...OVERSEERS)
  @Replies('Compare a policy with the one in force, over the stored verdicts', 200, backtestSchema)
  backtest(@Body({ schema: backtestRequestSchema }) request: BacktestRequest): Promise<BacktestResult> {
    return this.backtests.run(request, new Date());
  }

  @Post('playground')
  @Access(...OVERSEERS)
  @Replies('See what would become of a text', 200, playgroundResultSchema)
  try(@Body({ schema: playgroundRequestSchema }) { text }: PlaygroundRequest): Promise<PlaygroundResult> {
    return this.playground.try(text, new Date());
  }
}
