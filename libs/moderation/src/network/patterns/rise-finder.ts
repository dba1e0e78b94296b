import { Injectable } from '@nestjs/common';
import {
  DAY,
  dayOf,
  EPISODE_GAP,
  findRise,
  type PairTrend,
  type Rise,
  RISING_DAYS,
  RISING_LEAST_ABUSIVE,
} from '@upstander/network';
import { Database, type Transaction } from '@upstander/storage';
import { PatternBook, type Sighting } from './pattern-book';
import { ATTACK_COLUMNS, PATTERNS_LOCK, type StoredAttack } from './stored-attack';

const MOST_EVIDENCE = 100;

interface Community {
  groupId: number;
  community: number;
  newestSeq: number;
}

/** Compares each community of each watch group with its own past. */
@Injectable()
export class RiseFinder {
  constructor(
    private readonly database: Database,
    private readonly book: PatternBook,
  ) {}

  async examine(now: Date): Promise<void> {
    const today = dayOf(now.getTime());
    const weekStart = today - RISING_DAYS.recent + 1;
    const communities = await this.troubledCommunities(weekStart, today);
    for (const community of communities) {
      const rise = findRise(await this.trendsIn(community, weekStart, today));
      if (rise) await this.database.transaction((tx) => this.record(tx, community, rise, weekStart, now));
    }
    for (const { groupId, newestSeq } of communities) {
      await this.database.run(
        'update watch_groups set rises_checked_seq = greatest(rises_checked_seq, $2) where id = $1',
        [groupId, newestSeq],
      );
    }
  }

  /** Those with enough abuse this week to matter, some of it since they were last looked at. */
  private troubledCommunities(weekStart: number, today: number): Promise<Community[]> {
    return this.database.rows(
      `select watch_groups.id as group_id, receiver.community, max(message_seq) as newest_seq
       from watch_groups
       join watch_group_members receiver on receiver.group_id = watch_groups.id
       join attacks on attacks.target = receiver.person and level <> 'borderline' and sent_at >= $1 and sent_at < $2
       join watch_group_members sender
         on sender.group_id = receiver.group_id and sender.person = attacks.author and sender.community = receiver.community
       group by watch_groups.id, receiver.community having count(*) >= $3 and max(message_seq) > rises_checked_seq`,
      [new Date(weekStart * DAY), new Date((today + 1) * DAY), RISING_LEAST_ABUSIVE],
    );
  }

  /** Pairs with no abuse matter only for their totals, so they come as one nameless pair. */
  private trendsIn(
    { groupId, community }: Community,
    weekStart: number,
    today: number,
  ): Promise<PairTrend[]> {
    const counts = (period: string): string =>
      `json_build_object('messages', coalesce(sum(messages) filter (where ${period}), 0),
                         'abusive', coalesce(sum(abusive) filter (where ${period}), 0))`;
    return this.database.rows(
      `with member as (select person from watch_group_members where group_id = $1 and community = $2)
       select case when abused then author else '' end as author, case when abused then target else '' end as target,
              ${counts('day >= $3')} as recent, ${counts('day < $3')} as past
       from (
         select *, sum(abusive) over (partition by author, target) > 0 as abused from edges
         where author in (table member) and target in (table member) and day between $4 and $5
       ) inside group by 1, 2`,
      [groupId, community, weekStart, weekStart - RISING_DAYS.past, today],
    );
  }

  private async record(
    tx: Transaction,
    { groupId, community }: Community,
    rise: Rise,
    weekStart: number,
    now: Date,
  ): Promise<void> {
    const { target, recentShare, pastShare, oneSided } = rise;
    await tx.lock(PATTERNS_LOCK);
    const attacks = await tx.rows<StoredAttack>(
      `select ${ATTACK_COLUMNS} from unnest($1::text[], $2::text[]) pair(author, target) join attacks using (author, target)
       where level <> 'borderline' and sent_at >= $3 order by attacks.target = $4 desc, sent_at desc limit $5`,
      [
        oneSided.map((pair) => pair.author),
        oneSided.map((pair) => pair.target),
        new Date(weekStart * DAY),
        target,
        MOST_EVIDENCE,
      ],
    );
    if (attacks.length === 0) return;
    const live = attacks.filter((attack) => attack.enforced);
    const enforced = live.length >= RISING_LEAST_ABUSIVE && live.some((attack) => attack.target === target);

    // Communities are numbered afresh by each build, and groups overlap, so an episode is known by its target.
    const known = await tx.first<{ id: number; target: string }>(
      `select id, target from patterns join watch_group_members on person = target and group_id = $1 and community = $2
       where kind = 'rising' and enforced = $3 and last_at >= $4 order by id limit 1`,
      [groupId, community, enforced, new Date(now.getTime() - EPISODE_GAP.rising)],
    );
    const sighting: Sighting = {
      id: known?.id,
      kind: 'rising',
      target: known?.target ?? target,
      author: null,
      enforced,
      rise: { recentShare, pastShare },
      evidence: enforced ? live : attacks,
    };
    await this.book.record(tx, [sighting]);
  }
}
