import { Injectable } from '@nestjs/common';
import type { Transaction } from '@upstander/storage';
import { EventLog } from '../events/event-log';
import { type Concern, merged, subjectOf, subjectOfConcern } from './concern';
import { priorityOf, prioritySql } from './priority';

/** `pairs` selects a case's id and a message's seq. Words are indexed here so that messages in no case cost nothing. */
function attach(pairs: string): string {
  const severity = "coalesce(labels.severity, verdicts.severity, 'none')";
  return `insert into case_messages (case_id, message_seq, priority, words)
          select case_id, message_seq, ${prioritySql(severity, 'coalesce(score, 0)')},
                 (select strip(to_tsvector('simple', text)) from messages where seq = message_seq)
          from (${pairs}) pair(case_id, message_seq)
          left join verdicts using (message_seq) left join labels using (message_seq)
          on conflict (case_id, message_seq) do update set priority = excluded.priority
          where excluded.priority <> case_messages.priority`;
}

const RAISE = `
  with concern as (
    select * from json_to_recordset($1) as concern(subject text, author text, target text, severity text,
      priority float8, sources text[], "messageSeqs" bigint[], "bringsNews" boolean)
  ), raised as (
    insert into cases (subject, author, target, severity, priority, sources)
    select subject, author, target, severity, priority, sources from concern
    on conflict (subject) where status = 'open' do update set
      severity = case when excluded.priority > cases.priority then excluded.severity else cases.severity end,
      priority = greatest(cases.priority, excluded.priority),
      sources = array(select source from unnest(cases.sources) source where source <> all(excluded.sources))
        || excluded.sources,
      revision = cases.revision + (excluded.subject in (select subject from concern where "bringsNews"))::integer,
      updated_at = now()
    returning id, subject, xmax = 0 as opened
  ), attached as (
    ${attach('select id, unnest("messageSeqs") from raised join concern using (subject)')}
  )
  select * from raised`;

@Injectable()
export class CaseOpener {
  constructor(private readonly events: EventLog) {}

  /** Opens a case, or joins the one that is open on the same subject. Gives its id. */
  async raise(tx: Transaction, concern: Concern): Promise<number> {
    const [id] = await this.raiseAll(tx, [concern]);
    return id as number;
  }

  /** The same for many concerns in one statement. Gives each one's case. */
  async raiseAll(tx: Transaction, concerns: readonly Concern[]): Promise<number[]> {
    if (concerns.length === 0) return [];
    const raised = await tx.rows<{ id: number; subject: string; opened: boolean }>(RAISE, [
      JSON.stringify(merged(concerns)),
    ]);
    const ids = new Map(raised.map(({ subject, id }) => [subject, id]));
    const unannounced = new Set(raised.filter(({ opened }) => opened).map(({ id }) => id));
    return concerns.map((concern) => {
      const { actor, author, source, severity } = concern;
      const caseId = ids.get(subjectOfConcern(concern)) as number;
      const type = unannounced.delete(caseId) ? 'case.opened' : 'case.joined';
      this.events.record(tx, { type, actor, person: author, caseId, data: { source, severity } });
      return caseId;
    });
  }

  /**
   * Gives it a subject of its own, as another case may since have opened on the same two people. Only an author's
   * appeal is `appeal`, which can never lengthen a sanction. False if it is already open.
   */
  async reopen(tx: Transaction, id: number, why: 'appeal' | 'reopened'): Promise<boolean> {
    const reopened = await tx.run(
      `update cases set status = 'open', subject = $2, revision = revision + 1, waiting_since = now(), updated_at = now()
       where id = $1 and status = 'decided'`,
      [id, `${why}:${id}`],
    );
    return reopened > 0;
  }

  /** A case that is still open simply takes the appeal in. */
  async hearAppeal(tx: Transaction, id: number, why: 'appeal' | 'reopened'): Promise<void> {
    await this.reopen(tx, id, why);
    await tx.run(
      `update cases set sources = array_append(array_remove(sources, 'appeal'), 'appeal'), revision = revision + 1, updated_at = now()
       where id = $1`,
      [id],
    );
  }

  /** Adds messages of low severity to the case open on their author and target, where there is one, and opens none. */
  async joinOpen(
    tx: Transaction,
    messages: readonly { seq: number; author: string; aimedAt: string | null }[],
  ): Promise<void> {
    if (messages.length === 0) return;
    const joined = await tx.rows<{ id: number; author: string }>(
      `with attached as (
         ${attach(`select cases.id, message.seq from unnest($1::text[], $2::bigint[]) message(subject, seq)
                   join cases on cases.subject = message.subject and cases.status = 'open'`)}
         returning case_id
       )
       update cases set revision = revision + 1, updated_at = now(),
         severity = case when severity = 'none' then 'low' else severity end, priority = greatest(priority, $3)
       where id in (select case_id from attached) returning id, author`,
      [
        messages.map(({ author, aimedAt }) => subjectOf(author, aimedAt)),
        messages.map(({ seq }) => seq),
        priorityOf('low', 0),
      ],
    );
    for (const { id, author } of joined)
      this.events.record(tx, { type: 'case.joined', person: author, caseId: id });
  }
}
