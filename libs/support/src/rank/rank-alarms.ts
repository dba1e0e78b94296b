import { Injectable } from '@nestjs/common';
import { Policies } from '@upstander/enforcement';
import { PersonalData } from '@upstander/privacy';
import { EventLog } from '@upstander/runtime';
import { Database, type Transaction } from '@upstander/storage';
import { ReceivedAbuse } from '../help/received-abuse';
import { type Ranked, Ranks } from './ranks.service';

const PEOPLE_AT_ONCE = 100;

/** Publishes `rank.raised` once a crossing: an alarm stays raised until the rank has fallen well under the threshold. */
@Injectable()
export class RankAlarms {
  constructor(
    private readonly database: Database,
    private readonly ranks: Ranks,
    private readonly policies: Policies,
    private readonly events: EventLog,
    received: ReceivedAbuse,
    personalData: PersonalData,
  ) {
    received.on('added', (tx, people) => this.raiseQuiet(tx, people));
    received.on('removed', (tx, people) => this.reconsiderIn(tx, people));
    personalData.register({
      name: 'bullyingRank',
      export: async (sql, person) => (await ranks.ofAll(sql, [person]))[0]?.reading,
      erase: (tx, { person }) => tx.run`delete from rank_alarms where person = ${person}`,
    });
  }

  /** For when something other than a message may have moved these ranks. */
  async reconsider(people: readonly string[]): Promise<void> {
    const concerned = await this.database.exists`
      select from received_abuse where person = any(${people})
      union all select from rank_alarms where person = any(${people}) limit 1`;
    if (!concerned) return;
    await this.database.transaction(async (tx) => {
      await tx.lockPeople(people);
      await this.reconsiderIn(tx, people);
    });
  }

  /** Ranks fall with time alone, which no message announces. */
  async resetFaded(): Promise<void> {
    const raised = await this.database.rows<{ person: string }>`select person from rank_alarms`;
    for (let start = 0; start < raised.length; start += PEOPLE_AT_ONCE) {
      const people = raised.slice(start, start + PEOPLE_AT_ONCE).map(({ person }) => person);
      // Looking first takes no locks, which grading would have to wait for.
      const fallen = await this.fallenAmong(await this.ranks.ofAll(this.database, people));
      if (fallen.length > 0) await this.reconsider(fallen);
    }
  }

  /** Those already raised are not counted again, so a flood at one person costs no more than a trickle. */
  private async raiseQuiet(tx: Transaction, people: readonly string[]): Promise<void> {
    const quiet = await tx.rows<{ person: string }>`
      select person as "person!" from unnest(${people}::text[]) asked(person)
      where not exists(select from rank_alarms where person = asked.person)`;
    if (quiet.length > 0)
      await this.raise(
        tx,
        await this.ranks.ofAll(
          tx,
          quiet.map(({ person }) => person),
        ),
      );
  }

  private async reconsiderIn(tx: Transaction, people: readonly string[]): Promise<void> {
    const ranked = await this.ranks.ofAll(tx, people);
    await tx.run`delete from rank_alarms where person = any(${await this.fallenAmong(ranked)})`;
    await this.raise(tx, ranked);
  }

  private async fallenAmong(ranked: readonly Ranked[]): Promise<string[]> {
    const { threshold, resetMargin } = await this.ranks.settings();
    return ranked.filter(({ reading }) => reading.rank < threshold - resetMargin).map(({ person }) => person);
  }

  private async raise(tx: Transaction, ranked: readonly Ranked[]): Promise<void> {
    const over = ranked.filter(({ reading, enforced }) => reading.alarm && enforced);
    if (over.length === 0 || !(await this.policies.current()).policy.enforce) return;
    const rows = await tx.rows<{ person: string }>`
      insert into rank_alarms select unnest(${over.map(({ person }) => person).sort()}::text[]), now()
      on conflict do nothing returning person`;
    const crossed = new Set(rows.map(({ person }) => person));
    for (const { person, reading } of over) {
      const { rank, warningSigns, vulnerability, threshold } = reading;
      if (crossed.has(person))
        this.events.publish(tx, 'rank.raised', {
          userId: person,
          rank,
          warningSigns,
          vulnerability,
          threshold,
        });
    }
  }
}
