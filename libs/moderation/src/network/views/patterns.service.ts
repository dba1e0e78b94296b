import { Injectable } from '@nestjs/common';
import type { DayRange, GroupPattern, PatternSummary } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { CONFIRMED } from './confirmed';
import { timesOf } from './day-bounds';

const MOST_PATTERNS = 100;

/** Counts the evidence of `patterns` as it now stands, without messages since found harmless or erased. */
const EVIDENCE = `lateral (
  select count(distinct author) as authors, count(distinct message_seq) as messages
  from pattern_evidence join attacks using (message_seq) where pattern_id = patterns.id
) evidence`;

const SUMMARY = `patterns.id, kind, rise, authors, messages,
  to_char(started_at, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as started_at, to_char(last_at, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as last_at`;

@Injectable()
export class Patterns {
  constructor(private readonly database: Database) {}

  /** Those whose target is in the group, latest first. */
  inGroup(groupId: number, range: DayRange): Promise<GroupPattern[]> {
    return this.database.rows(
      `select ${SUMMARY}, pseudonym as target, community,
              (select pseudonym from watch_group_members where group_id = $1 and person = patterns.author) as author,
              case when not enforced then 'observed' when cases.status = 'open' then 'open'
                   when ${CONFIRMED} then 'confirmed' else 'dismissed' end as status
       from (
         select patterns.*, pseudonym, community from patterns join watch_group_members on group_id = $1 and person = target
         where last_at >= $2 and started_at <= $3 order by last_at desc limit $4
       ) patterns left join cases on cases.id = case_id, ${EVIDENCE}
       where messages > 0 order by patterns.last_at desc, patterns.id desc`,
      [groupId, ...timesOf(range), MOST_PATTERNS],
    );
  }

  inCase(caseId: number): Promise<PatternSummary[]> {
    return this.database.rows(
      `select ${SUMMARY} from patterns, ${EVIDENCE}
       where patterns.id in (
         select pattern_id from case_messages join pattern_evidence using (case_id, message_seq) where case_id = $1
       ) order by patterns.last_at desc`,
      [caseId],
    );
  }
}
