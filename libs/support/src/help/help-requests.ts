import { Injectable } from '@nestjs/common';
import type { HelpRequest } from '@upstander/contracts';
import { PersonalData } from '@upstander/privacy';
import { CaseData, CaseOpener } from '@upstander/review';
import { EventLog, Refusal } from '@upstander/runtime';
import { ActiveDetector } from '@upstander/scoring';
import { Database, type Sql } from '@upstander/storage';
import { Situations } from './situations';
import { SupportOffers } from './support-offers';

const MOST_WAITING = 10;
const MOST_SHOWN = 50;
const MESSAGES_ATTACHED = 20;

/** Oldest first. A reply to one request shows that those before it were read too. */
async function requestsBy(sql: Sql, by: { person?: string; caseId?: number }): Promise<HelpRequest[]> {
  const rows = await sql.replyRows<HelpRequest>`
    select request.id, note, self_harm, asked_at, reply,
      case when cases.status = 'open' and count(reply) over (partition by case_id order by request.id desc) = 0
           then 'waiting' else 'seen' end as status
    from help_requests request join cases on cases.id = case_id
    where person = ${by.person ?? null} or case_id = ${by.caseId ?? null} order by request.id desc limit ${MOST_SHOWN}`;
  return rows.reverse();
}

/** A case of its own, so that deciding on some message never closes a plea that no one has read. */
function subjectFor(person: string): string {
  return JSON.stringify({ help: person });
}

/** A person asks a moderator for help, and a moderator writes back. */
@Injectable()
export class HelpRequests {
  constructor(
    private readonly database: Database,
    private readonly cases: CaseOpener,
    private readonly situations: Situations,
    private readonly offers: SupportOffers,
    private readonly detector: ActiveDetector,
    private readonly events: EventLog,
    caseData: CaseData,
    personalData: PersonalData,
  ) {
    personalData.register({
      name: 'helpRequests',
      export: (sql, person) =>
        sql.rows`
          select note, asked_at, reply, replied_at from help_requests where person = ${person} order by id`,
      // The requests go with their cases.
      erase: async (tx, { person }) => {
        const requests = await tx.rows<{ caseId: number }>`
          select case_id from help_requests where person = ${person}`;
        await caseData.delete(
          tx,
          requests.map(({ caseId }) => caseId),
        );
      },
    });
  }

  by(person: string): Promise<HelpRequest[]> {
    return requestsBy(this.database, { person });
  }

  inCase(caseId: number): Promise<HelpRequest[]> {
    return requestsBy(this.database, { caseId });
  }

  async ask(person: string, note: string): Promise<void> {
    const verdict = await this.detector.classify(note);
    await this.database.transaction(async (tx) => {
      await tx.lockPeople([person]);
      const waiting = (await requestsBy(tx, { person })).filter(({ status }) => status === 'waiting');
      if (waiting.at(-1)?.note === note) return;
      if (waiting.length >= MOST_WAITING && !(verdict.selfHarm && waiting.length < MOST_SHOWN))
        throw new Refusal(
          'too-many',
          'Your earlier messages are with a moderator. While you wait, you can call a helpline.',
        );

      const { threatened, selfHarm } = await this.situations.of(tx, person);
      const recent = await tx.rows<{ messageSeq: number }>`
        select message_seq from received_abuse where person = ${person} order by sent_at desc
        limit ${MESSAGES_ATTACHED}`;
      const caseId = await this.cases.raise(tx, {
        author: null,
        target: person,
        subject: subjectFor(person),
        source: 'help',
        severity:
          threatened || selfHarm || verdict.selfHarm || verdict.severity === 'high' ? 'high' : 'medium',
        score: 1,
        messageSeqs: recent.map(({ messageSeq }) => messageSeq),
      });
      await tx.run`
        insert into help_requests (person, case_id, note, self_harm)
        values (${person}, ${caseId}, ${note}, ${verdict.selfHarm})`;
      this.events.record(tx, { type: 'help.requested', actor: 'portal', person, caseId });
    });
  }

  /** The reply appears on the person's help page, and the platform is given a link to it. */
  async reply(id: number, reply: string, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      const request = await tx.first<{ person: string; caseId: number }>`
        select person, case_id from help_requests where id = ${id}`;
      if (!request) throw new Refusal('not-found', 'id: there is no such request for help');
      await tx.lockPeople([request.person]);
      const changed = await tx.run`
        update help_requests set reply = ${reply}, replied_at = now() where id = ${id} and reply is null`;
      if (changed === 0) throw new Refusal('conflict', 'Someone has already replied to this.');
      this.events.record(tx, { type: 'help.answered', actor, ...request });
      await this.offers.publish(tx, [{ person: request.person, reason: 'reply' }]);
    });
  }
}
