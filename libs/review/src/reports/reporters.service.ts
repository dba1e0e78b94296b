import { Injectable } from '@nestjs/common';
import type { Mute, Reporter, StaffMember } from '@upstander/contracts';
import { EventLog } from '@upstander/runtime';
import { Database, type Sql } from '@upstander/storage';

/** Only the latest count, so that a poor record can be lived down. */
const REPORTS_REMEMBERED = 50;

/** 1 for a newcomer. It nears 2 as their reports are upheld, and 0 as they are dismissed. */
export function weightOf({ upheld, dismissed }: Pick<Reporter, 'upheld' | 'dismissed'>): number {
  return (2 * (upheld + 1)) / (upheld + dismissed + 2);
}

export function reportersOf(sql: Sql, ids: readonly string[]): Promise<Reporter[]> {
  return sql.replyRows`
    select person as id, record.*, (select until from mutes where reporter = person and until > now()) as muted_until
    from unnest(${ids}::text[]) person, lateral (
      select count(*) filter (where outcome = 'upheld') as upheld,
        count(*) filter (where outcome = 'dismissed') as dismissed
      from (select outcome from reports where reporter = person and outcome in ('upheld', 'dismissed')
        and case_id is not null
            order by id desc limit ${REPORTS_REMEMBERED}) latest
    ) record`;
}

@Injectable()
export class Reporters {
  constructor(
    private readonly database: Database,
    private readonly events: EventLog,
  ) {}

  async muted(): Promise<Reporter[]> {
    const mutes = await this.database.rows<{ reporter: string }>`
      select reporter from mutes where until > now() order by until`;
    return reportersOf(
      this.database,
      mutes.map(({ reporter }) => reporter),
    );
  }

  /** A mute always ends, because someone who has misused reports may one day need them. */
  async mute({ reporter, days }: Mute, member: StaffMember): Promise<void> {
    await this.database.transaction(async (tx) => {
      await tx.run`
        insert into mutes (reporter, until, staff_id)
        values (${reporter}, now() + make_interval(days => ${days}), ${member.id})
        on conflict (reporter) do update set until = excluded.until, staff_id = excluded.staff_id`;
      const type = days > 0 ? 'reporter.muted' : 'reporter.unmuted';
      this.events.record(tx, { type, actor: member.email, person: reporter, data: { days } });
    });
  }
}
