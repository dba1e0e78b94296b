import { Body, Controller, Delete, Get, Param, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  countrySchema,
  type Directory,
  directorySchema,
  type HelpPageSettings,
  helpPageSettingsSchema,
  type Listing,
  listingSchema,
} from '@upstander/contracts';
import { Resources } from '@upstander/support';
import { z } from 'zod';
import { Access, Actor, Replies } from '../http';

const resourceId = z.string().max(100);

@ApiTags('Support')
@Controller('api/support')
export class ResourcesController {
  constructor(private readonly resources: Resources) {}

  @Get()
  @Access('admin', 'moderator', 'viewer')
  @Replies('List the helplines, groups and videos', 200, directorySchema)
  directory(): Promise<Directory> {
    return this.resources.directory();
  }

  @Post('resources')
  @Access('admin')
  @Replies('Add a resource', 201, z.object({ id: z.string() }))
  add(@Body({ schema: listingSchema }) listing: Listing, @Actor() actor: string): Promise<{ id: string }> {
    return this.resources.add(listing, actor);
  }

  @Put('resources/:id')
  @Access('admin')
  @Replies('Change a resource', 204)
  replace(
    @Param('id', { schema: resourceId }) id: string,
    @Body({ schema: listingSchema }) listing: Listing,
    @Actor() actor: string,
  ): Promise<void> {
    return this.resources.replace(id, listing, actor);
  }

  @Delete('resources/:id')
  @Access('admin')
  @Replies('Remove a resource', 204)
  remove(@Param('id', { schema: resourceId }) id: string, @Actor() actor: string): Promise<void> {
    return this.resources.remove(id, actor);
  }

  @Put('confirmations/:country')
  @Access('admin')
  @Replies('Confirm that a country’s resources have been checked', 204)
  confirm(
    @Param('country', { schema: countrySchema }) country: string,
    @Actor() actor: string,
  ): Promise<void> {
    return this.resources.confirm(country, actor);
  }

  @Put('page')
  @Access('admin')
  @Replies('Set how the help page behaves', 204)
  configure(
    @Body({ schema: helpPageSettingsSchema }) page: HelpPageSettings,
    @Actor() actor: string,
  ): Promise<void> {
    return this.resources.setPageSettings(page, actor);
  }
}
