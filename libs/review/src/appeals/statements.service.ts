import { Injectable } from '@nestjs/common';
import type { StatementOfReasons, StatementsQuery } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { statementOf, type StatedSanction } from './statement';

const READ_AT_ONCE = 1_000;

@Injectable()
export class Statements {
  constructor(private readonly database: Database) {}

  /** One for each sanction applied in the period, read a page at a time. */
  async *during(query: StatementsQuery): AsyncGenerator<StatementOfReasons> {
    const { from = null, to = null } = query;
    let page: StatedSanction[] = [];
    do {
      const after = page.at(-1)?.id ?? null;
      page = await this.database.rows<StatedSanction>`
        select id, until, reasons, applied_at, applied_by is null as automatic,
               (select sent_at from messages where seq = sanctions.message_seq),
               exists (select from verdicts where message_seq = sanctions.message_seq and bullying) as flagged,
               exists (select from reports where case_id = sanctions.case_id
                 and reported_at <= applied_at) as reported
        from sanctions
        where (${after}::uuid is null or id > ${after}::uuid)
          and (${from}::date is null or applied_at >= ${from}::date)
            and (${to}::date is null or applied_at < ${to}::date + 1)
        order by id limit ${READ_AT_ONCE}`;
      yield* page.map(statementOf);
    } while (page.length === READ_AT_ONCE);
  }
}
