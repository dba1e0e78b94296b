import { Injectable } from '@nestjs/common';
import type { GuardianLink, IssuedGuardianLink, NewGuardianLink } from '@upstander/contracts';
import { DAY_MS } from '@upstander/policy';
import { PersonalData } from '@upstander/privacy';
import { EventLog, Links, Refusal } from '@upstander/runtime';
import { Database } from '@upstander/storage';

const PAGE = 'guardian';
const LIFETIME_MS = 365 * DAY_MS;
const MOST_ACTIVE = 20;

export interface GuardianLinkRow {
  id: string;
  person: string;
  label: string;
  createdAt: Date;
  expiresAt: Date;
  revokedAt: Date | null;
}

function present({ id, label, createdAt, expiresAt, revokedAt }: GuardianLinkRow): GuardianLink {
  const unrevoked = expiresAt.getTime() > Date.now() ? 'active' : 'expired';
  const status = revokedAt ? 'revoked' : unrevoked;
  return { id, label, status, createdAt: createdAt.toISOString(), expiresAt: expiresAt.toISOString() };
}

/** A guardian's token names a row here and not the young person, so it can be revoked. */
@Injectable()
export class GuardianLinks {
  constructor(
    private readonly database: Database,
    private readonly links: Links,
    private readonly events: EventLog,
    personalData: PersonalData,
  ) {
    personalData.register({
      name: 'guardianLinks',
      export: (sql, person) =>
        sql.rows`
          select label, created_at, expires_at, revoked_at from guardian_links where person = ${person}`,
      erase: (tx, { person }) => tx.run`delete from guardian_links where person = ${person}`,
    });
  }

  async of(person: string): Promise<GuardianLink[]> {
    const rows = await this.database.rows<GuardianLinkRow>`
      select * from guardian_links where person = ${person} order by created_at`;
    return rows.map(present);
  }

  async create(person: string, wanted: NewGuardianLink, actor: string): Promise<IssuedGuardianLink> {
    const expiresAt = new Date(wanted.expiresAt ?? Date.now() + LIFETIME_MS);
    if (expiresAt.getTime() <= Date.now()) throw new Refusal('invalid', 'expiresAt: must be in the future');
    const row = await this.database.transaction(async (tx) => {
      await tx.lockPeople([person]);
      const created = await tx.first<GuardianLinkRow>`
        insert into guardian_links (person, label, expires_at) select ${person}, ${wanted.label ?? ''}, ${expiresAt}
        where (select count(*) from guardian_links where person = ${person} and revoked_at is null
          and expires_at > now()) < ${MOST_ACTIVE}
        returning *`;
      if (!created)
        throw new Refusal(
          'conflict',
          `This user is at the limit of ${MOST_ACTIVE} guardian links. Revoke one first.`,
        );
      this.events.record(tx, { type: 'guardian.linked', actor, person, data: { linkId: created.id } });
      return created;
    });
    return { ...present(row), url: await this.links.toPortal(PAGE, row.id, expiresAt) };
  }

  async revoke(person: string, id: string, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      const link = await tx.first<GuardianLinkRow>`
        select * from guardian_links where id = ${id}::uuid and person = ${person} for update`;
      if (!link) throw new Refusal('not-found', 'linkId: this user has no such guardian link');
      if (link.revokedAt) return;
      await tx.run`update guardian_links set revoked_at = now() where id = ${id}::uuid`;
      this.events.record(tx, { type: 'guardian.revoked', actor, person, data: { linkId: id } });
    });
  }

  async open(token: string): Promise<GuardianLinkRow> {
    const link = await this.database.first<GuardianLinkRow>`
      select * from guardian_links where id = ${this.links.open(PAGE, token)}::uuid and revoked_at is null`;
    if (!link) throw new Refusal('forbidden', 'This link has been turned off.');
    return link;
  }
}
