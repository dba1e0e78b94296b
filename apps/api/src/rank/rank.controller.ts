import { Body, Controller, Get, Param, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type BullyingRank,
  bullyingRankSchema,
  platformId,
  type RankSettings,
  rankSettingsSchema,
  type RankTuning,
  rankTuningSchema,
} from '@upstander/contracts';
import { Ranks } from '@upstander/support';
import { Access, Actor, Replies } from '../http';

@ApiTags('Bullying Rank')
@Controller()
export class RankController {
  constructor(private readonly ranks: Ranks) {}

  @Get('v1/users/:id/bullying-rank')
  @Access('platform', 'admin', 'moderator', 'viewer')
  @Replies('Get a user’s Bullying Rank and its parts', 200, bullyingRankSchema)
  rank(@Param('id', { schema: platformId }) id: string): Promise<BullyingRank> {
    return this.ranks.of(id);
  }

  @Get('api/rank-settings')
  @Access('admin', 'moderator', 'viewer')
  @Replies('Get the rank’s constants, and what guardians say of it', 200, rankTuningSchema)
  tuning(): Promise<RankTuning> {
    return this.ranks.tuning();
  }

  @Put('api/rank-settings')
  @Access('admin')
  @Replies('Set the rank’s constants', 204)
  configure(
    @Body({ schema: rankSettingsSchema }) settings: RankSettings,
    @Actor() actor: string,
  ): Promise<void> {
    return this.ranks.configure(settings, actor);
  }
}
