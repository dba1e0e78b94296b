import { Controller, Get, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { casePatternsSchema, type PatternSummary, rowId } from '@upstander/contracts';
import { Patterns } from '@upstander/insight';
import { Access, Replies } from '../http';

@ApiTags('Cases')
@Controller('api/cases/:id/patterns')
export class CasePatternsController {
  constructor(private readonly patterns: Patterns) {}

  @Get()
  @Access('admin', 'moderator', 'viewer')
  @Replies('List the patterns that a case is about', 200, casePatternsSchema)
  async list(@Param('id', { schema: rowId }) id: number): Promise<{ patterns: PatternSummary[] }> {
    return { patterns: await this.patterns.inCase(id) };
  }
}
