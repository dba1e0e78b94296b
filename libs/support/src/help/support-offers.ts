import { Injectable } from '@nestjs/common';
import type { Support, SupportReason } from '@upstander/contracts';
import { EventLog } from '@upstander/runtime';
import { Database, type Sql, type Transaction } from '@upstander/storage';
import { HelpLinks } from './help-links';
import { Situations } from './situations';

export interface Offer {
  person: string;
  reason: SupportReason;
}

@Injectable()
export class SupportOffers {
  constructor(
    private readonly database: Database,
    private readonly situations: Situations,
    private readonly links: HelpLinks,
    private readonly events: EventLog,
  ) {}

  async supportFor(person: string): Promise<Support> {
    return (await this.supportForAll(this.database, [person])).get(person) as Support;
  }

  /** Hold each person's lock. */
  async publish(tx: Transaction, offers: readonly Offer[]): Promise<void> {
    if (offers.length === 0) return;
    const peopleIn = (some: readonly Offer[]): Set<string> => new Set(some.map(({ person }) => person));
    const grave = offers.filter(({ reason }) => reason === 'threat' || reason === 'self-harm');
    const support = await this.supportForAll(tx, [...peopleIn(offers)], peopleIn(grave));
    for (const { person, reason } of offers)
      this.events.publish(tx, 'support.offered', {
        userId: person,
        reason,
        ...(support.get(person) as Support),
      });
  }

  private async supportForAll(
    sql: Sql,
    people: string[],
    inCrisis?: Set<string>,
  ): Promise<Map<string, Support>> {
    const urls = await this.links.issue(sql, people);
    const situations = await this.situations.ofAll(sql, people, inCrisis);
    return new Map(
      situations.map(({ person, resources }) => [person, { url: urls.get(person) as string, resources }]),
    );
  }
}
