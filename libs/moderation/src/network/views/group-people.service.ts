import { Injectable } from '@nestjs/common';
import type { DayRange, GroupPerson, Revealed, RevealRequest } from '@upstander/contracts';
import { keyPhrases } from '@upstander/network';
import { Database, type Sql } from '@upstander/storage';
import { EventLog } from '../../events/event-log';
import { Refusal } from '../../runtime';
import { CONFIRMED } from './confirmed';
import { timesOf } from './day-bounds';
import { maskerFor, PARTIES } from './masker';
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
    const latest = (own: string, other: string): string => `(
      select author, left(text, $6) as text, ${PARTIES} from messages join verdicts on message_seq = seq
      where ${own} = $2 and sent_at between $3 and $4 and kind = any($5) and text is not null
        and not bullying and not (verdict->'selfHarm')::boolean
        and (${other} is null or exists (select from watch_group_members where group_id = $1 and person = ${other}))
      order by sent_at desc limit $7)`;
    return this.database.rows(`${latest('author', 'aimed_at')} union all ${latest('aimed_at', 'author')}`, [
      groupId,
      person,
      ...timesOf(range),
      PUBLIC_KINDS,
      READ_FOR_PHRASES.characters,
      READ_FOR_PHRASES.messagesEachWay,
    ]);
  }
}

/** Their own case, one about them, or a pattern in which they sent or got something abusive. */
async function confirmedCaseOf(sql: Sql, person: string): Promise<number | undefined> {
  const found = await sql.first<{ id: number }>(
    `select id from cases where ${CONFIRMED} and id = any(array(
       select id from cases where author = $1 or target = $1
       union select case_id from attacks join pattern_evidence using (message_seq)
       where (author = $1 or target = $1) and level <> 'borderline'
     )) order by id desc limit 1`,
    [person],
  );
  return found?.id;
}
