import { Body, Controller, Get, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Mute,
  muteSchema,
  OVERSEERS,
  type Reporter,
  reporterSchema,
  type StaffMember,
} from '@upstander/contracts';
import { Reporters } from '@upstander/review';
import { Access, Member, Replies } from '../http';

@ApiTags('Console')
@Controller('api/mutes')
export class ReportersController {
  constructor(private readonly reporters: Reporters) {}

  @Get()
  @Access(...OVERSEERS)
  @Replies('List muted reporters', 200, reporterSchema.array())
  muted(): Promise<Reporter[]> {
    return this.reporters.muted();
  }

  @Put()
  @Access('admin', 'moderator')
  @Replies('Mute a reporter, or end a mute', 204)
  mute(@Body({ schema: muteSchema }) mute: Mute, @Member() member: StaffMember): Promise<void> {
    return this.reporters.mute(mute, member);
  }
}
