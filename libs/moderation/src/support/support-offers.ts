import { Injectable } from '@nestjs/common';
import type { Support, SupportReason } from '@upstander/contracts';
import { Database, type Transaction } from '@upstander/storage';
import { EventLog } from '../events/event-log';
import { Links } from '../links/links.service';
import { HELP_LINK_MS } from './episode';
import { Situations, type Situation } from './situations';

export const HELP_PAGE = 'help';

export interface Offer {
  person: string;
  reason: SupportReason;
}

@Injectable()
export class SupportOffers {
  constructor(
    private readonly database: Database,
    private readonly situations: Situations,
    private readonly links: Links,
    private readonly events: EventLog,
  ) {}

  async supportFor(person: string): Promise<Support> {
    return this.supportIn(await this.situations.of(this.database, person));
  }

  /** Hold each person's lock. */
  async publish(tx: Transaction, offers: readonly Offer[]): Promise<void> {
    if (offers.length === 0) return;
    const people = [...new Set(offers.map(({ person }) => person))];
    const grave = offers.filter(({ reason }) => reason === 'threat' || reason === 'self-harm');
    const inCrisis = new Set(grave.map(({ person }) => person));

    for (const situation of await this.situations.ofAll(tx, people, inCrisis)) {
      const support = await this.supportIn(situation);
      for (const { reason } of offers.filter(({ person }) => person === situation.person))
        this.events.publish(tx, 'support.offered', { userId: situation.person, reason, ...support });
    }
  }

  private async supportIn({ person, resources }: Situation): Promise<Support> {
    return {
      url: await this.links.toPortal(HELP_PAGE, person, new Date(Date.now() + HELP_LINK_MS)),
      resources,
    };
  }
}
