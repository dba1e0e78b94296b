import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type BulkDecisionRequest,
  bulkDecisionRequestSchema,
  type BulkResult,
  bulkResultSchema,
  type Decision,
  type DecisionIds,
  decisionIdsSchema,
  type DecisionRequest,
  decisionRequestSchema,
  decisionSchema,
  rowId,
  type StaffMember,
} from '@upstander/contracts';
import { Decisions } from '@upstander/review';
import { Access, Member, Replies } from '../http';

@ApiTags('Console')
@Controller('api')
export class DecisionsController {
  constructor(private readonly decisions: Decisions) {}

  @Post('cases/:id/decision')
  @Access('admin', 'moderator')
  @Replies('Decide a case', 201, decisionSchema)
  decide(
    @Param('id', { schema: rowId }) id: number,
    @Body({ schema: decisionRequestSchema }) request: DecisionRequest,
    @Member() member: StaffMember,
  ): Promise<Decision> {
    return this.decisions.make(id, request, member);
  }

  @Post('decisions')
  @Access('admin', 'moderator')
  @Replies('Decide several cases in the same way', 200, bulkResultSchema)
  decideMany(
    @Body({ schema: bulkDecisionRequestSchema }) request: BulkDecisionRequest,
    @Member() member: StaffMember,
  ): Promise<BulkResult> {
    return this.decisions.makeMany(request, member);
  }

  @Post('decisions/undo')
  @Access('admin', 'moderator')
  @Replies('Undo decisions that have not yet taken effect', 204)
  undo(
    @Body({ schema: decisionIdsSchema }) { ids }: DecisionIds,
    @Member() member: StaffMember,
  ): Promise<void> {
    return this.decisions.undo(ids, member);
  }

  @Post('decisions/apply')
  @Access('admin', 'moderator')
  @Replies('Put decisions into effect without waiting', 204)
  applyNow(
    @Body({ schema: decisionIdsSchema }) { ids }: DecisionIds,
    @Member() member: StaffMember,
  ): Promise<void> {
    return this.decisions.applyNow(ids, member);
  }
}
