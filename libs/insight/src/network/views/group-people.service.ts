import { Injectable } from '@nestjs/common';
import type { DayRange, GroupPerson, Revealed, RevealRequest } from '@upstander/contracts';
import { keyPhrases } from '@upstander/network';
import { EventLog, Refusal } from '@upstander/runtime';
import { Database, type Sql } from '@upstander/storage';
import { CONFIRMED } from './confirmed';
import { timesOf } from './day-bounds';
import { maskerFor } from './masker';
import { memberCalled } from './member';

/** A message that does not say what kind it is might be a direct one, so these are listed and the rest left out. */
const PUBLIC_KINDS = ['post', 'comment', 'photo_comment'];
const READ_FOR_PHRASES = { messagesEachWay: 200, characters: 600 };

@Injectable()
export class GroupPeople {
  constructor(
    private readonly database: Database,
    private readonly events: EventLog,
  ) {}

  async describe(groupId: number, pseudonym: string, range: DayRange): Promise<GroupPerson> {
    const { person, community } = await memberCalled(this.database, groupId, pseudonym);
    const remarks = await this.publicRemarks(groupId, person, range);
    const masksOf = await maskerFor(this.database, groupId, remarks);
    return {
      pseudonym,
      community,
      phrases: keyPhrases(remarks.map((remark) => ({ ...remark, masks: masksOf(remark) }))),
      revealable: (await confirmedCaseOf(this.database, person)) !== undefined,
    };
  }

  /** The only way out of a pseudonym. The name is given only once the audit log has the reason. */
  reveal(groupId: number, pseudonym: string, { reason }: RevealRequest, actor: string): Promise<Revealed> {
    return this.database.transaction(async (tx) => {
      const { person } = await memberCalled(tx, groupId, pseudonym);
      const caseId = await confirmedCaseOf(tx, person);
      if (caseId === undefined) {
        throw new Refusal(
          'forbidden',
          'A name can be revealed only for someone in a case that a moderator has confirmed.',
        );
      }
      this.events.record(tx, {
        type: 'name.revealed',
        actor,
        person,
        caseId,
        data: { groupId, pseudonym, reason },
      });
      return { userId: person };
    });
  }

  /** Abuse is shown elsewhere, and a cry for help is no one's topic of conversation. */
  private publicRemarks(
    groupId: number,
    person: string,
    range: DayRange,
  ): Promise<{ author: string; text: string; parties: string[] }[]> {
    const [from, to] = timesOf(range);
    const { characters, messagesEachWay } = READ_FOR_PHRASES;
    return this.database.rows<{ author: string; text: string; parties: string[] }>`
      with remarks as not materialized (
        select author, aimed_at, sent_at, left(text, ${characters}) as text,
          array_remove(array[messages.author, messages.target] || mentions, null) as parties
        from messages join verdicts on message_seq = seq
        where sent_at between ${from} and ${to} and kind = any(${PUBLIC_KINDS}) and text is not null
          and not bullying and not (verdict->'selfHarm')::boolean
      )
      select author as "author!", text as "text!", parties as "parties!" from (
        (select * from remarks where author = ${person}
           and (aimed_at is null or exists (select from watch_group_members where group_id = ${groupId}
             and person = aimed_at))
         order by sent_at desc limit ${messagesEachWay})
        union all
        (select * from remarks where aimed_at = ${person}
           and exists (select from watch_group_members where group_id = ${groupId} and person = author)
         order by sent_at desc limit ${messagesEachWay})
      ) latest`;
  }
}

/** Their own case, one about them, or a pattern in which they sent or got something abusive. */
async function confirmedCaseOf(sql: Sql, person: string): Promise<number | undefined> {
  const found = await sql.first<{ id: number }>`
    select id from cases where outcome = any(${CONFIRMED}) and id = any(array(
      select id from cases where author = ${person} or target = ${person}
      union select case_id from attacks join pattern_evidence using (message_seq)
      where (author = ${person} or target = ${person}) and level <> 'borderline'
    )) order by id desc limit 1`;
  return found?.id;
}
