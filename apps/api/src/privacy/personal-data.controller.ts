import { Controller, Delete, Get, Param, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Erasure,
  type ErasureQuery,
  erasureQuerySchema,
  erasureSchema,
  personalExportSchema,
  platformId,
} from '@upstander/contracts';
import { Eraser, PersonalExport } from '@upstander/privacy';
import { Readable } from 'node:stream';
import { Access, Actor, Replies } from '../http';

@ApiTags('Users')
@Controller('v1/users/:id')
export class PersonalDataController {
  constructor(
    private readonly personalExport: PersonalExport,
    private readonly eraser: Eraser,
  ) {}

  @Get('export')
  @Access('platform', 'admin')
  @Replies('Export everything held about a user', 200, personalExportSchema)
  async export(
    @Param('id', { schema: platformId }) id: string,
    @Actor() actor: string,
  ): Promise<StreamableFile> {
    return new StreamableFile(Readable.from(await this.personalExport.of(id, actor), { objectMode: false }), {
      type: 'application/json; charset=utf-8',
      disposition: 'attachment; filename="personal-data.json"',
    });
  }

  @Delete()
  @Access('platform', 'admin')
  @Replies('Erase everything held about a user', 200, erasureSchema)
  erase(
    @Param('id', { schema: platformId }) id: string,
    @Query({ schema: erasureQuerySchema }) query: ErasureQuery,
    @Actor() actor: string,
  ): Promise<Erasure> {
    return this.eraser.erase(id, query, actor);
  }
}
