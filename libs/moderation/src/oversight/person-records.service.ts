import { Injectable } from '@nestjs/common';
import type { People, PersonRecord, Timeline, TimelineItem } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { pageOf } from '../runtime';
import { Standings } from '../sanctions/standings.service';
import { withoutPrivateLinks } from './private-links';

const MOST_LISTED = 20;
const TIMELINE_PAGE = 30;

/** Each message says whether it was prompted, each case lists its messages, and a decision shows once it takes effect. */
const UNREMARKABLE = ['prompt.issued', 'case.joined', 'case.decision_made', 'case.decision_undone'];

/** Where a moderator has judged a message, their word stands over the detector's. */
const JUDGED = `messages left join verdicts on verdicts.message_seq = seq left join labels on labels.message_seq = seq`;
const SEVERITY = 'coalesce(labels.severity, verdicts.severity)';

/** Ordered by microsecond, then by a number that is even for a message and odd for an event. */
const TIMELINE = `
  with entry as (
    select at, seq * 2 + 1 as number from events where person = $1 and type <> all($2)
    union all
    select sent_at, seq * 2 from ${JUDGED}
    where (author = $1 or aimed_at = $1) and (bullying or ${SEVERITY} <> 'none')
  ), page as (
    select * from (select *, (extract(epoch from at) * 1000000)::bigint as micros from entry) timed
    where $3::bigint is null or (micros, number) < ($3, $4::bigint) order by micros desc, number desc limit $5
  )
  select micros || '_' || number as position, at,
    (select json_build_object('seq', seq, 'type', type, 'actor', actor, 'person', person, 'caseId', case_id, 'data', data)
     from events where number % 2 = 1 and seq = number / 2) as event,
    (select json_build_object('author', author, 'target', aimed_at, 'text', text, 'spans', coalesce(verdict->'spans', '[]'),
                              'severity', ${SEVERITY}, 'action', action, 'enforced', enforced)
     from ${JUDGED} left join responses on responses.message_seq = seq
     where number % 2 = 0 and seq = number / 2) as message
  from page order by micros desc, number desc`;

/** Steps through the index from one id to the next, so a talkative person costs no more than a quiet one. */
function idsFrom(column: 'author' | 'aimed_at'): string {
  return `(with recursive found(id) as (
             select min(${column}) from messages where ${column} >= $1
             union all
             select (select min(${column}) from messages where ${column} > found.id) from found where starts_with(id, $1)
           ) select id from found where starts_with(id, $1) and not starts_with(id, 'erased:') limit $2)`;
}

/** What is known of one person, as an author and as a target. */
@Injectable()
export class PersonRecords {
  constructor(
    private readonly database: Database,
    private readonly standings: Standings,
  ) {}

  /** With no prefix, gives those most recently sanctioned. */
  async find(prefix: string): Promise<People> {
    const found = await this.database.rows<{ id: string }>(
      prefix === ''
        ? `select person as id from (select person, seq from events where type = 'sanction.applied' order by seq desc limit 500) latest
           where person <> $1 group by person order by max(seq) desc limit $2`
        : `${idsFrom('author')} union ${idsFrom('aimed_at')} union (select id from profiles where id = $1) order by id limit $2`,
      [prefix, MOST_LISTED],
    );
    return {
      people: await Promise.all(found.map(async ({ id }) => ({ id, standing: await this.standings.of(id) }))),
    };
  }

  async of(person: string): Promise<PersonRecord> {
    return {
      standing: await this.standings.of(person),
      profile:
        (await this.database.first('select country, birth_year from profiles where id = $1', [person])) ??
        null,
      sent: await this.traffic(person, 'author', 'aimed_at'),
      received: await this.traffic(person, 'aimed_at', 'author'),
      sanctions: await this.database.replyRows(
        `select id, case_id, applied_by is null as automatic, applied_at, until, ended_how
         from sanctions where person = $1 order by ended_at is not null, applied_at desc limit $2`,
        [person, MOST_LISTED],
      ),
      cases: await this.database.replyRows(
        `select id, author, target, status, severity, opened_at from cases
         where author = $1 or target = $1 order by status <> 'open', id desc limit $2`,
        [person, MOST_LISTED],
      ),
    };
  }

  async timeline(person: string, before: string | undefined): Promise<Timeline> {
    const [micros, number] = before?.split('_') ?? [];
    const rows = await this.database.replyRows<TimelineItem>(TIMELINE, [
      person,
      UNREMARKABLE,
      micros,
      number,
      TIMELINE_PAGE + 1,
    ]);
    const [shown, next] = pageOf(rows, TIMELINE_PAGE, ({ position }) => position);
    const items = shown.map(({ position, at, event, message }) =>
      event
        ? { position, at, event: { ...event, at, data: withoutPrivateLinks(event.data) } }
        : { position, at, message },
    );
    return { items, next };
  }

  private traffic(person: string, side: string, otherSide: string): Promise<PersonRecord['sent']> {
    return this.database.one(
      `select count(*) as messages, count(*) filter (where ${SEVERITY} <> 'none') as bullying,
              count(distinct ${otherSide}) filter (where ${SEVERITY} <> 'none') as people
       from ${JUDGED} where ${side} = $1`,
      [person],
    );
  }
}
