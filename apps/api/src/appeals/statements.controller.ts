import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  OVERSEERS,
  type StatementOfReasons,
  statementOfReasonsSchema,
  type StatementsQuery,
  statementsQuerySchema,
} from '@upstander/contracts';
import { Statements } from '@upstander/review';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { Access, type CsvColumns, csvFile, Replies, RepliesCsv } from '../http';

const COLUMNS: CsvColumns<StatementOfReasons> = Object.fromEntries(
  statementOfReasonsSchema
    .keyof()
    .options.map((field) => [field, (row: StatementOfReasons) => [row[field]].flat().join()]),
);

async function* asJson(statements: AsyncIterable<StatementOfReasons>): AsyncGenerator<string> {
  let separator = '';
  yield '{"statements":[';
  for await (const statement of statements) {
    yield `${separator}\n${JSON.stringify(statement)}`;
    separator = ',';
  }
  yield '\n]}\n';
}

@ApiTags('Console')
@Controller('api')
export class StatementsController {
  constructor(private readonly statements: Statements) {}

  @Get('statements.json')
  @Access(...OVERSEERS)
  @Replies('Export statements of reasons', 200, z.object({ statements: statementOfReasonsSchema.array() }))
  json(@Query({ schema: statementsQuerySchema }) period: StatementsQuery): StreamableFile {
    return new StreamableFile(Readable.from(asJson(this.statements.during(period)), { objectMode: false }), {
      type: 'application/json',
      disposition: 'attachment; filename="statements-of-reasons.json"',
    });
  }

  @Get('statements.csv')
  @Access(...OVERSEERS)
  @RepliesCsv('Export statements of reasons for a spreadsheet')
  csv(@Query({ schema: statementsQuerySchema }) period: StatementsQuery): StreamableFile {
    return csvFile('statements-of-reasons.csv', COLUMNS, this.statements.during(period));
  }
}
