import { Injectable } from '@nestjs/common';
import { PersonalData } from '@upstander/privacy';
import { EventLog, Links, Refusal } from '@upstander/runtime';
import { Database, type Sql } from '@upstander/storage';
import { HELP_LINK_MS } from './episode';

const PAGE = 'help';

/** All of a person's help links name one row here, so deleting it turns them all off. */
@Injectable()
export class HelpLinks {
  constructor(
    private readonly database: Database,
    private readonly links: Links,
    private readonly events: EventLog,
    personalData: PersonalData,
  ) {
    personalData.register({
      name: 'helpLinks',
      erase: (tx, { person }) => tx.run`
        delete from help_links where person = ${person}`,
    });
  }

  /** A new link for each of these people, who must all differ. */
  async issue(sql: Sql, people: readonly string[]): Promise<Map<string, string>> {
    const rows = await sql.rows<{ person: string; id: string }>`
      insert into help_links (person) select unnest(${people}::text[])
      on conflict (person) do update set id = help_links.id returning person, id`;
    const expiresAt = new Date(Date.now() + HELP_LINK_MS);
    const urls = new Map<string, string>();
    for (const { person, id } of rows) urls.set(person, await this.links.toPortal(PAGE, id, expiresAt));
    return urls;
  }

  async ownerOf(token: string): Promise<string> {
    const link = await this.database.first<{ person: string }>`
      select person from help_links where id = ${this.links.open(PAGE, token)}::uuid`;
    if (!link) throw new Refusal('forbidden', 'This link has been turned off.');
    return link.person;
  }

  async revokeAll(person: string, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      if ((await tx.run`delete from help_links where person = ${person}`) > 0)
        this.events.record(tx, { type: 'support.revoked', actor, person });
    });
  }
}
