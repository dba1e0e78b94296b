import { Body, Controller, Get, Param, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { platformId, type Profile, profileSchema, type Standing, standingSchema } from '@upstander/contracts';
import { Standings } from '@upstander/enforcement';
import { Profiles } from '@upstander/runtime';
import { RankAlarms } from '@upstander/support';
import { Access, Replies } from '../http';

@ApiTags('Users')
@Controller('v1/users/:id')
export class UsersController {
  constructor(
    private readonly standings: Standings,
    private readonly profiles: Profiles,
    private readonly alarms: RankAlarms,
  ) {}

  @Get('standing')
  @Access('platform')
  @Replies('Ask whether a user is suspended or banned', 200, standingSchema)
  standing(@Param('id', { schema: platformId }) id: string): Promise<Standing> {
    return this.standings.of(id);
  }

  @Put()
  @Access('platform')
  @Replies('Set fields of a user’s profile', 200, profileSchema)
  async update(
    @Param('id', { schema: platformId }) id: string,
    @Body({ schema: profileSchema }) profile: Profile,
  ): Promise<Profile> {
    const updated = await this.profiles.update(id, profile);
    await this.alarms.reconsider([id]);
    return updated;
  }
}
