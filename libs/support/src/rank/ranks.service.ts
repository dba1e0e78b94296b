import { Injectable } from '@nestjs/common';
import {
  type BullyingRank,
  type RankSettings,
  rankSettingsSchema,
  type RankTrend,
  type RankTuning,
} from '@upstander/contracts';
import {
  type Background,
  bullyingRank,
  DEFAULT_RANK_SETTINGS,
  type InsultCounts,
  rankTrend,
  TREND_DAYS,
} from '@upstander/network';
import { DAY_MS } from '@upstander/policy';
import { EventLog, Profiles, type Setting, Settings } from '@upstander/runtime';
import { Database, type Sql } from '@upstander/storage';

const RANK_SETTINGS: Setting<RankSettings> = {
  name: 'bullyingRank',
  schema: rankSettingsSchema,
  fallback: DEFAULT_RANK_SETTINGS,
};

export interface Ranked {
  person: string;
  reading: BullyingRank;
  /** False when every insult was only observed, so that no one is to be told. */
  enforced: boolean;
}

function daysBefore(now: Date, days: number): Date {
  return new Date(now.getTime() - days * DAY_MS);
}

/** A rank is worked out when it is asked for, so it is never stale. */
@Injectable()
export class Ranks {
  constructor(
    private readonly database: Database,
    private readonly stored: Settings,
    private readonly profiles: Profiles,
    private readonly events: EventLog,
  ) {}

  settings(): Promise<RankSettings> {
    return this.stored.get(RANK_SETTINGS);
  }

  async of(person: string): Promise<BullyingRank> {
    const [ranked] = await this.ofAll(this.database, [person]);
    return (ranked as Ranked).reading;
  }

  async ofAll(sql: Sql, people: readonly string[]): Promise<Ranked[]> {
    const [settings, now] = [await this.settings(), new Date()];
    const rows = await sql.rows<Omit<Ranked, 'reading'> & InsultCounts & Background>`
      select person as "person!", wall as "wall!", photo as "photo!", enforced as "enforced!", birth_year,
        gender, moved_at, changed_school_at
      from unnest(${people}::text[]) asked(person) left join profiles on id = person, lateral (
        select count(*) filter (where place = 'wall') as wall, count(*) filter (where place = 'photo') as photo,
          coalesce(bool_or(enforced), false) as enforced
        from received_abuse
        where person = asked.person and sent_at > ${daysBefore(now, settings.windowDays)} and place <> 'direct'
      ) insults`;
    return rows.map(({ person, enforced, wall, photo, ...background }) => ({
      person,
      enforced,
      reading: bullyingRank({ wall, photo }, background, settings, now),
    }));
  }

  async trendOf(person: string): Promise<RankTrend> {
    const [settings, now] = [await this.settings(), new Date()];
    const days = await this.database.rows<InsultCounts & { daysAgo: number }>`
      select greatest(0, floor(extract(epoch from ${now}::timestamptz - sent_at) / 86400))::integer as "days_ago!",
        count(*) filter (where place = 'wall') as wall, count(*) filter (where place = 'photo') as photo
      from received_abuse
      where person = ${person} and sent_at > ${daysBefore(now, settings.windowDays + TREND_DAYS)} group by 1`;
    return rankTrend(days, (await this.profiles.find(person)) ?? {}, settings, now);
  }

  async tuning(): Promise<RankTuning> {
    const feedback = await this.database.rows<RankTuning['feedback'][number]>`
      select opinion, count(*) as guardians, avg((reading->'rank')::float8)::float8 as "mean_rank!"
      from (select distinct on (link_id) * from guardian_feedback order by link_id, day desc) latest
      group by opinion`;
    return { settings: await this.settings(), defaults: DEFAULT_RANK_SETTINGS, feedback };
  }

  async configure(settings: RankSettings, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      await this.stored.set(tx, RANK_SETTINGS, settings);
      this.events.record(tx, { type: 'rank.configured', actor, data: settings });
    });
  }
}
