import { Injectable } from '@nestjs/common';
import type { DayRange, GroupPattern } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { CONFIRMED } from './confirmed';
import { timesOf } from './day-bounds';

const MOST_PATTERNS = 100;

type Row = Omit<GroupPattern, 'startedAt' | 'lastAt'> & { startedAt: Date; lastAt: Date };

@Injectable()
export class GroupPatterns {
  constructor(private readonly database: Database) {}

  /** Those whose target is in the group, latest first. */
  async list(groupId: number, range: DayRange): Promise<GroupPattern[]> {
    const rows = await this.database.rows<Row>(
      `with latest as (
         select patterns.*, pseudonym, community from patterns join watch_group_members on group_id = $1 and person = target
         where last_at >= $2 and started_at <= $3 order by last_at desc limit $4
       )
       select latest.id, kind, rise, started_at, last_at, pseudonym as target, community, authors, messages,
              (select pseudonym from watch_group_members where group_id = $1 and person = latest.author) as author,
              case when not enforced then 'observed' when cases.status = 'open' then 'open'
                   when ${CONFIRMED} then 'confirmed' else 'dismissed' end as status
       from latest left join cases on cases.id = case_id, lateral (
         select count(distinct author) as authors, count(distinct message_seq) as messages
         from pattern_evidence join attacks using (message_seq) where pattern_id = latest.id
       ) evidence where messages > 0 order by last_at desc, latest.id desc`,
      [groupId, ...timesOf(range), MOST_PATTERNS],
    );
    return rows.map((row) => ({
      ...row,
      startedAt: row.startedAt.toISOString(),
      lastAt: row.lastAt.toISOString(),
    }));
  }
}
