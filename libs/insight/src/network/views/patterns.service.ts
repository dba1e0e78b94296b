import { Injectable } from '@nestjs/common';
import type { DayRange, GroupPattern, PatternSummary } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { CONFIRMED } from './confirmed';
import { timesOf } from './day-bounds';

const MOST_PATTERNS = 100;

/** Evidence is counted as it now stands, without messages since found harmless or erased. */
@Injectable()
export class Patterns {
  constructor(private readonly database: Database) {}

  /** Those whose target is in the group, latest first. */
  inGroup(groupId: number, range: DayRange): Promise<GroupPattern[]> {
    const [from, to] = timesOf(range);
    return this.database.replyRows<GroupPattern>`
      select patterns.id, kind, rise, authors as "authors!", messages as "messages!", started_at, last_at,
        pseudonym as target, community,
             (select pseudonym from watch_group_members where group_id = ${groupId}
               and person = patterns.author) as author,
             case when not enforced then 'observed' when cases.status = 'open' then 'open'
                  when cases.outcome = any(${CONFIRMED}) then 'confirmed' else 'dismissed' end as status
      from (
        select patterns.*, pseudonym, community from patterns
        join watch_group_members on group_id = ${groupId} and person = target
        where last_at >= ${from} and started_at <= ${to} order by last_at desc limit ${MOST_PATTERNS}
      ) patterns left join cases on cases.id = case_id, lateral (
        select count(distinct author) as authors, count(distinct message_seq) as messages
        from pattern_evidence join attacks using (message_seq) where pattern_id = patterns.id
      ) evidence
      where messages > 0 order by patterns.last_at desc, patterns.id desc`;
  }

  inCase(caseId: number): Promise<PatternSummary[]> {
    return this.database.replyRows<PatternSummary>`
      select patterns.id, kind, rise, authors as "authors!", messages as "messages!", started_at, last_at
      from patterns, lateral (
        select count(distinct author) as authors, count(distinct message_seq) as messages
        from pattern_evidence join attacks using (message_seq) where pattern_id = patterns.id
      ) evidence
      where patterns.id in (
        select pattern_id from case_messages join pattern_evidence using (case_id, message_seq)
        where case_id = ${caseId}
      ) order by patterns.last_at desc`;
  }
}
