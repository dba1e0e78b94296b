import { Injectable } from '@nestjs/common';
import type { AuditChoices, AuditEntry, AuditFilter, AuditPage, AuditQuery } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { EventLog, SYSTEM } from '../events/event-log';
import { pageOf } from '../runtime';
import { withoutPrivateLinks } from './private-links';

const PAGE = 50;
const EXPORTED_AT_ONCE = 1_000;
const CASE_NUMBER = /^#?(\d{1,9})$/;

/** A condition on events, with `$7` for its value. */
type Lead = [condition: string, value: string | number];

const ANY_EVENT: Lead = ['$7::text is not null', ''];
const BY_TYPE = 'type = $7';
const BY_ACTOR = 'actor = $7';
const BY_MESSAGE = "person = (select author from messages where id = $7) and data->>'messageId' = $7";
/** Administration is a small part of the log, so its details can be searched as text. */
const BY_DETAIL = `person is null and case_id is null and exists (
  select from jsonb_each_text(data) where strpos(lower(value), lower($7)) > 0 and value not like '%#%')`;

function plain(words: string): string {
  return words.toLowerCase().replace(/[._\s]+/g, ' ');
}

/** Steps through an index from one value to the next, and so never reads the rows between. */
function distinct(column: string, among = 'true'): string {
  return `with recursive found(name) as (
            select min(${column}) from events where ${among}
            union all
            select (select min(${column}) from events where ${among} and ${column} > name) from found where name is not null
          ) select name from found where name is not null`;
}

@Injectable()
export class AuditLog {
  constructor(
    private readonly database: Database,
    private readonly events: EventLog,
  ) {}

  async choices(): Promise<AuditChoices> {
    const names = async (query: string): Promise<string[]> =>
      (await this.database.rows<{ name: string }>(query)).map(({ name }) => name);
    return {
      types: await names(distinct('type')),
      actors: [SYSTEM, ...(await names(distinct('actor', `actor <> '${SYSTEM}'`)))],
    };
  }

  async search(query: AuditQuery): Promise<AuditPage> {
    return this.page(await this.leadsFor(query.q), query, PAGE);
  }

  /** Every match, newest first. Taking a copy of the log is itself logged. */
  async export(filter: AuditFilter, actor: string): Promise<AsyncIterable<AuditEntry>> {
    await this.database.transaction((tx) => {
      this.events.record(tx, { type: 'audit.exported', actor });
      return Promise.resolve();
    });
    return this.all(await this.leadsFor(filter.q), filter);
  }

  private async *all(leads: Lead[], filter: AuditFilter): AsyncGenerator<AuditEntry> {
    let before: number | undefined;
    do {
      const { entries, next } = await this.page(leads, { ...filter, before }, EXPORTED_AT_ONCE);
      yield* entries;
      before = next ?? undefined;
    } while (before !== undefined);
  }

  /** Each thing that the words could mean has an index to follow, where one condition joined by `or` would have none. */
  private async leadsFor(q: string | undefined): Promise<Lead[]> {
    if (!q) return [ANY_EVENT];
    const { types, actors } = await this.choices();
    const caseId = CASE_NUMBER.exec(q)?.[1];
    return [
      ['person = $7', q],
      [BY_MESSAGE, q],
      ...(caseId ? [['case_id = $7', Number(caseId)] satisfies Lead] : [[BY_DETAIL, q] satisfies Lead]),
      ...types.filter((type) => plain(type).includes(plain(q))).map((type): Lead => [BY_TYPE, type]),
      ...actors.filter((actor) => actor.startsWith(q.toLowerCase())).map((actor): Lead => [BY_ACTOR, actor]),
    ];
  }

  private async page(
    leads: Lead[],
    { type, actor, from, to, before }: AuditQuery,
    size: number,
  ): Promise<AuditPage> {
    const found = new Map<number, AuditEntry>();
    for (const [condition, value] of leads) {
      const rows = await this.database.replyRows<AuditEntry>(
        `select seq, type, at, actor, person, case_id, data from events
         where (${condition}) and ($1 = '' or type = $1) and ($2 = '' or actor = $2)
           and ($3::date is null or at >= $3) and ($4::date is null or at < $4 + 1) and ($5::bigint is null or seq < $5)
         order by seq desc limit $6`,
        [type ?? '', actor ?? '', from, to, before, size + 1, value],
      );
      for (const row of rows) found.set(row.seq, row);
    }
    const newest = [...found.values()].sort((a, b) => b.seq - a.seq);
    const [entries, next] = pageOf(newest, size, ({ seq }) => seq);
    return { entries: entries.map((entry) => ({ ...entry, data: withoutPrivateLinks(entry.data) })), next };
  }
}
