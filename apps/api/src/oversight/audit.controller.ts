import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type AuditChoices,
  auditChoicesSchema,
  type AuditEntry,
  type AuditFilter,
  auditFilterSchema,
  type AuditPage,
  auditPageSchema,
  type AuditQuery,
  auditQuerySchema,
  OVERSEERS,
} from '@upstander/contracts';
import { AuditLog } from '@upstander/insight';
import { Access, Actor, type CsvColumns, csvFile, Replies, RepliesCsv } from '../http';

const COLUMNS: CsvColumns<AuditEntry> = {
  sequence: ({ seq }) => seq,
  time: ({ at }) => at,
  type: ({ type }) => type,
  actor: ({ actor }) => actor,
  person: ({ person }) => person,
  case: ({ caseId }) => caseId,
  details: ({ data }) => data,
};

@ApiTags('Oversight')
@Controller('api')
export class AuditController {
  constructor(private readonly log: AuditLog) {}

  @Get('audit')
  @Access(...OVERSEERS)
  @Replies('Search the audit log', 200, auditPageSchema)
  search(@Query({ schema: auditQuerySchema }) query: AuditQuery): Promise<AuditPage> {
    return this.log.search(query);
  }

  @Get('audit/choices')
  @Access(...OVERSEERS)
  @Replies('List the types and actors in the audit log', 200, auditChoicesSchema)
  choices(): Promise<AuditChoices> {
    return this.log.choices();
  }

  @Get('audit.csv')
  @Access(...OVERSEERS)
  @RepliesCsv('Export the audit log')
  async export(
    @Query({ schema: auditFilterSchema }) filter: AuditFilter,
    @Actor() actor: string,
  ): Promise<StreamableFile> {
    return csvFile('audit-log.csv', COLUMNS, await this.log.export(filter, actor));
  }
}
