import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type CaseFile,
  caseFileSchema,
  caseHeadSchema,
  type Claim,
  claimSchema,
  type Correction,
  correctionSchema,
  type Escalation,
  escalationSchema,
  type NewCase,
  newCaseSchema,
  type Note,
  noteSchema,
  OVERSEERS,
  type QueueCounts,
  queueCountsSchema,
  type QueuePage,
  queuePageSchema,
  type QueueQuery,
  queueQuerySchema,
  rowId,
  type StaffMember,
} from '@upstander/contracts';
import { CaseNotes, CaseReader, Casework, Claims, QueueReader } from '@upstander/review';
import { Access, Member, Replies } from '../http';

@ApiTags('Console')
@Controller('api/cases')
export class CasesController {
  constructor(
    private readonly queues: QueueReader,
    private readonly reader: CaseReader,
    private readonly casework: Casework,
    private readonly claims: Claims,
    private readonly notes: CaseNotes,
  ) {}

  @Get()
  @Access(...OVERSEERS)
  @Replies('List or search a queue', 200, queuePageSchema)
  list(
    @Query({ schema: queueQuerySchema }) query: QueueQuery,
    @Member() member: StaffMember,
  ): Promise<QueuePage> {
    return this.queues.page(query, member);
  }

  @Get('counts')
  @Access(...OVERSEERS)
  @Replies('Count the cases in each queue', 200, queueCountsSchema)
  counts(): Promise<QueueCounts> {
    return this.queues.counts();
  }

  @Post()
  @Access('admin', 'moderator')
  @Replies('Open a case on a message, or add it to the open one', 200, caseHeadSchema.pick({ id: true }))
  async open(
    @Body({ schema: newCaseSchema }) { messageId }: NewCase,
    @Member() member: StaffMember,
  ): Promise<{ id: number }> {
    return { id: await this.casework.open(messageId, member) };
  }

  @Get(':id')
  @Access(...OVERSEERS)
  @Replies('Read a case', 200, caseFileSchema)
  file(@Param('id', { schema: rowId }) id: number, @Member() member: StaffMember): Promise<CaseFile> {
    return this.reader.file(id, member);
  }

  @Put(':id/claim')
  @Access('admin', 'moderator')
  @Replies('Claim a case, or renew the claim', 204)
  claim(
    @Param('id', { schema: rowId }) id: number,
    @Body({ schema: claimSchema }) { takeOver = false }: Claim,
    @Member() member: StaffMember,
  ): Promise<void> {
    return this.claims.claim(id, takeOver, member);
  }

  @Delete(':id/claim')
  @Access('admin', 'moderator')
  @Replies('Give up a claim', 204)
  release(@Param('id', { schema: rowId }) id: number, @Member() member: StaffMember): Promise<void> {
    return this.claims.release(id, member);
  }

  @Post(':id/notes')
  @Access('admin', 'moderator')
  @Replies('Add a note for colleagues', 204)
  note(
    @Param('id', { schema: rowId }) id: number,
    @Body({ schema: noteSchema }) { text }: Note,
    @Member() member: StaffMember,
  ): Promise<void> {
    return this.notes.add(id, text, member);
  }

  @Put(':id/escalation')
  @Access('admin', 'moderator')
  @Replies('Pass a case to the admins, or take it back', 204)
  escalate(
    @Param('id', { schema: rowId }) id: number,
    @Body({ schema: escalationSchema }) { escalated }: Escalation,
    @Member() member: StaffMember,
  ): Promise<void> {
    return this.casework.setEscalated(id, escalated, member);
  }

  @Post(':id/corrections')
  @Access('admin', 'moderator')
  @Replies('Correct the severity of one of its messages', 204)
  correct(
    @Param('id', { schema: rowId }) id: number,
    @Body({ schema: correctionSchema }) correction: Correction,
    @Member() member: StaffMember,
  ): Promise<void> {
    return this.casework.correct(id, correction, member);
  }

  @Post(':id/reopening')
  @Access('admin', 'moderator')
  @Replies('Open a decided case again', 204)
  reopen(@Param('id', { schema: rowId }) id: number, @Member() member: StaffMember): Promise<void> {
    return this.casework.reopen(id, member);
  }
}
