import { Injectable } from '@nestjs/common';
import { Database } from '@upstander/storage';
import { EventLog } from '../events/event-log';
import { standingsOf } from '../sanctions/standings.service';
import { PersonalData } from './personal-data';

const MESSAGES_AT_ONCE = 200;

/**
 * Cases are given without their source, their target, their messages or the hour they opened: in a private
 * conversation, any of those would tell the author who reported them.
 */
const LISTS = {
  sanctions: `select id, until, reasons, applied_by is null as automatic, applied_at, ended_at, ended_how
              from sanctions where person = $1 order by applied_at`,
  strikes: 'select target, enforced, sent_at from strikes where author = $1 order by sent_at',
  cases: "select status, to_char(opened_at, 'YYYY-MM') as month from cases where author = $1 order by id",
  notifications: 'select type, at from events where person = $1 and published order by seq',
};

const MESSAGES = `
  select seq, sent_at::text as position, id, text, target, mentions, thread, kind, audience, sent_at, received_at, verdict,
         (select json_build_object('action', action, 'enforced', enforced, 'reasons', reasons)
          from responses where message_seq = seq) as response
  from messages left join verdicts on message_seq = seq
  where author = $1 and sent_at >= $2 and (sent_at, seq) > ($2, $3) order by sent_at, seq limit $4`;

/** Everything held about a person, in a form that can be handed to them as it is. */
@Injectable()
export class PersonalExport {
  constructor(
    private readonly database: Database,
    private readonly personalData: PersonalData,
    private readonly events: EventLog,
  ) {}

  /** Gives one JSON document in pieces, because a person's messages may not fit in memory. */
  async of(person: string, actor: string): Promise<AsyncIterable<string>> {
    const records = await this.records(person);
    await this.database.transaction((tx) => {
      this.events.record(tx, { type: 'person.exported', actor, person });
      return Promise.resolve();
    });
    return this.document(records, person);
  }

  private async records(person: string): Promise<object> {
    const now = new Date();
    const records: Record<string, unknown> = {
      format: 1,
      userId: person,
      exportedAt: now,
      standing: (await standingsOf(this.database, [person], now))[0],
      profile: (await this.database.first('select * from profiles where id = $1', [person])) ?? null,
      received: await this.database.one(
        `select count(*) as messages, count(*) filter (where bullying) as bullying
         from messages left join verdicts on message_seq = seq where aimed_at = $1`,
        [person],
      ),
    };
    for (const [name, query] of Object.entries(LISTS))
      records[name] = await this.database.rows(query, [person]);
    for (const holding of this.personalData.holdings) {
      if (holding.export) records[holding.name] = await holding.export(this.database, person);
    }
    return records;
  }

  private async *document(records: object, person: string): AsyncGenerator<string> {
    yield `${JSON.stringify(records, null, 2).slice(0, -2)},\n  "messages": [`;
    let after: [position: string, seq: number] = ['-infinity', 0];
    let separator = '';
    for (let more = true; more;) {
      const rows = await this.database.rows<{ seq: number; position: string }>(MESSAGES, [
        person,
        ...after,
        MESSAGES_AT_ONCE,
      ]);
      for (const { seq, position, ...message } of rows) {
        yield `${separator}\n    ${JSON.stringify(message)}`;
        separator = ',';
        after = [position, seq];
      }
      more = rows.length === MESSAGES_AT_ONCE;
    }
    yield '\n  ]\n}\n';
  }
}
