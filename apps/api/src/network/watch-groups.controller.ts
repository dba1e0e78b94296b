import { Body, Controller, Delete, Get, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  educatorsSchema,
  type HeldDecision,
  heldDecisionSchema,
  type StaffMember,
  type WatchGroup,
  watchGroupSchema,
  type WatchGroupSetup,
  watchGroupSetupSchema,
  watchGroupsSchema,
} from '@upstander/contracts';
import { WatchGroups } from '@upstander/insight';
import { Access, Member, Replies } from '../http';
import { GroupId, Pseudonym } from './group-access';

/** Only an admin sets a group up: whoever chooses the seeds could work out who is behind a pseudonym. */
@ApiTags('Watch groups')
@Controller('api/network')
export class WatchGroupsController {
  constructor(private readonly groups: WatchGroups) {}

  @Get('educators')
  @Access('admin')
  @Replies('List the staff who can be given a group', 200, educatorsSchema)
  async educators(): Promise<{ educators: StaffMember[] }> {
    return { educators: await this.groups.educators() };
  }

  @Get('groups')
  @Access('admin', 'educator')
  @Replies('List the groups that you may see', 200, watchGroupsSchema)
  async list(@Member() member: StaffMember): Promise<{ groups: WatchGroup[] }> {
    return { groups: await this.groups.list(member) };
  }

  @Post('groups')
  @Access('admin')
  @Replies('Create a group and start building it', 201, watchGroupSchema)
  async create(
    @Member() member: StaffMember,
    @Body({ schema: watchGroupSetupSchema }) setup: WatchGroupSetup,
  ): Promise<WatchGroup> {
    return this.groups.get(member, await this.groups.create(setup, member.email));
  }

  @Get('groups/:id')
  @Access('admin', 'educator')
  @Replies('Read a group, its steps and the progress of its build', 200, watchGroupSchema)
  get(@Member() member: StaffMember, @GroupId() id: number): Promise<WatchGroup> {
    return this.groups.get(member, id);
  }

  @Get('groups/:id/setup')
  @Access('admin')
  @Replies('Read how a group is set up', 200, watchGroupSetupSchema)
  setup(@GroupId() id: number): Promise<WatchGroupSetup> {
    return this.groups.setupOf(id);
  }

  @Put('groups/:id/setup')
  @Access('admin')
  @Replies('Change how a group is set up', 200, watchGroupSchema)
  change(
    @Member() member: StaffMember,
    @GroupId() id: number,
    @Body({ schema: watchGroupSetupSchema }) setup: WatchGroupSetup,
  ): Promise<WatchGroup> {
    return this.groups.change(member, id, setup);
  }

  @Delete('groups/:id')
  @Access('admin')
  @Replies('Delete a group and its pseudonyms', 204)
  remove(@Member() member: StaffMember, @GroupId() id: number): Promise<void> {
    return this.groups.remove(member, id);
  }

  @Post('groups/:id/refresh')
  @Access('admin', 'educator')
  @Replies('Work out afresh who is in a group', 202, watchGroupSchema)
  refresh(@Member() member: StaffMember, @GroupId() id: number): Promise<WatchGroup> {
    return this.groups.refresh(member, id);
  }

  @Post('groups/:id/held/:pseudonym')
  @Access('admin', 'educator')
  @Replies('Keep or remove a central person', 202, watchGroupSchema)
  decideHeld(
    @Member() member: StaffMember,
    @GroupId() id: number,
    @Pseudonym() pseudonym: string,
    @Body({ schema: heldDecisionSchema }) decision: HeldDecision,
  ): Promise<WatchGroup> {
    return this.groups.decideHeld(member, id, pseudonym, decision);
  }
}
