import { Injectable } from '@nestjs/common';
import type { HelpPage } from '@upstander/contracts';
import { Database } from '@upstander/storage';
import { GuardianLinks } from '../guardians/guardian-links';
import { Links } from '../links/links.service';
import { Resources } from '../resources/resources.service';
import { AbuseRecords } from './abuse-records';
import { HelpRequests } from './help-requests';
import { Situations } from './situations';
import { HELP_PAGE } from './support-offers';

@Injectable()
export class HelpPages {
  constructor(
    private readonly database: Database,
    private readonly links: Links,
    private readonly situations: Situations,
    private readonly resources: Resources,
    private readonly records: AbuseRecords,
    private readonly requests: HelpRequests,
    private readonly guardians: GuardianLinks,
  ) {}

  /** Whose page a link opens. */
  ownerOf(token: string): string {
    return this.links.open(HELP_PAGE, token);
  }

  async of(person: string): Promise<HelpPage> {
    const { selfHarm, threatened, abuseKinds, resources } = await this.situations.of(this.database, person);
    const linked = (await this.guardians.of(person)).filter(({ status }) => status === 'active');
    return {
      selfHarm,
      threatened,
      abuseKinds,
      resources,
      recorded: await this.records.count(person),
      requests: await this.requests.by(person),
      guardians: linked.map(({ label, createdAt }) => ({ label, since: createdAt })),
      exitUrl: (await this.resources.pageSettings()).exitUrl,
    };
  }
}
