import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  OVERSEERS,
  type People,
  type PeopleQuery,
  peopleQuerySchema,
  peopleSchema,
  type PersonRecord,
  personRecordSchema,
  platformId,
  type Timeline,
  type TimelineQuery,
  timelineQuerySchema,
  timelineSchema,
} from '@upstander/contracts';
import { PersonRecords } from '@upstander/insight';
import { Access, Replies } from '../http';

@ApiTags('Oversight')
@Controller('api/people')
export class PeopleController {
  constructor(private readonly records: PersonRecords) {}

  @Get()
  @Access(...OVERSEERS)
  @Replies('Find people by the start of their id', 200, peopleSchema)
  find(@Query({ schema: peopleQuerySchema }) { q }: PeopleQuery): Promise<People> {
    return this.records.find(q);
  }

  @Get(':id')
  @Access(...OVERSEERS)
  @Replies('Read a person’s record', 200, personRecordSchema)
  record(@Param('id', { schema: platformId }) id: string): Promise<PersonRecord> {
    return this.records.of(id);
  }

  @Get(':id/timeline')
  @Access(...OVERSEERS)
  @Replies('Read a person’s timeline, newest first', 200, timelineSchema)
  timeline(
    @Param('id', { schema: platformId }) id: string,
    @Query({ schema: timelineQuerySchema }) { before }: TimelineQuery,
  ): Promise<Timeline> {
    return this.records.timeline(id, before);
  }
}
