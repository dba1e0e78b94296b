import { Injectable } from '@nestjs/common';
import type { StaffMember, Standing } from '@upstander/contracts';
import { DAY_MS, standingAt } from '@upstander/policy';
import { Database, type SanctionEntity, type Transaction } from '@upstander/storage';
import { randomUUID } from 'node:crypto';
import { EventLog } from '../events/event-log';
import { Links } from '../links/links.service';
import { standingsOf } from './standings.service';

/** Longer than the six months in which a sanction can be appealed, so that the answer can still be read. */
const NOTICE_DAYS = 400;
const EXPIRED_AT_ONCE = 200;

export interface NewSanction {
  person: string;
  /** Null for a ban. */
  until: Date | null;
  reasons: string[];
  caseId: number | null;
  message: { seq: number; id: string } | null;
  /** Left out when the policy acts alone. */
  by?: StaffMember;
  replaces?: readonly string[];
}

/** The only code that changes a standing. Callers hold the person's lock. */
@Injectable()
export class Sanctions {
  constructor(
    private readonly database: Database,
    private readonly events: EventLog,
    private readonly links: Links,
  ) {}

  async apply(tx: Transaction, sanction: NewSanction, now: Date): Promise<string> {
    const { person, until, reasons, caseId, message, by, replaces = [] } = sanction;
    const id = randomUUID();
    const replaced = replaces.length > 0 ? await this.end(tx, replaces, 'replaced', now) : [];
    await tx.run(
      `insert into sanctions (id, person, case_id, message_seq, until, reasons, applied_by, applied_at)
       values ($1, $2, $3, $4, $5, $6, $7, $8)`,
      [id, person, caseId, message?.seq, until, reasons, by?.id, now],
    );
    this.events.publish(
      tx,
      'sanction.applied',
      {
        userId: person,
        sanctionId: id,
        action: until ? 'suspend' : 'ban',
        until: until?.toISOString() ?? null,
        messageId: message?.id ?? null,
        automatic: !by,
        reasons,
        replaces: replaced.map((earlier) => earlier.id),
        standing: await this.standing(tx, person, now),
        noticeUrl: await this.noticeUrl(id, now),
      },
      { actor: by?.email, caseId },
    );
    return id;
  }

  /** Passes over any that have already ended, and gives those it lifted. */
  async lift(
    tx: Transaction,
    ids: readonly string[],
    why: { reason: string; actor: string },
    now: Date,
  ): Promise<SanctionEntity[]> {
    const lifted = await this.end(tx, ids, 'lifted', now);
    for (const { id, person, caseId } of lifted) {
      const standing = await this.standing(tx, person, now);
      const noticeUrl = await this.noticeUrl(id, now);
      const data = { userId: person, sanctionId: id, reason: why.reason, standing, noticeUrl };
      this.events.publish(tx, 'sanction.lifted', data, { actor: why.actor, caseId });
    }
    return lifted;
  }

  /** Only tells the platform: a suspension is over at its end time whether or not this has run. True if more are due. */
  async expireDue(now: Date): Promise<boolean> {
    const due = await this.database.rows<{ id: string; person: string }>(
      'select id, person from sanctions where ended_at is null and until <= $1 order by until limit $2',
      [now, EXPIRED_AT_ONCE],
    );
    if (due.length === 0) return false;
    await this.database.transaction(async (tx) => {
      await tx.lockPeople(due.map(({ person }) => person));
      const ids = due.map(({ id }) => id);
      for (const { id, person, caseId } of await this.end(tx, ids, 'expired', now)) {
        const standing = await this.standing(tx, person, now);
        this.events.publish(tx, 'sanction.expired', { userId: person, sanctionId: id, standing }, { caseId });
      }
    });
    return due.length === EXPIRED_AT_ONCE;
  }

  noticeUrl(sanctionId: string, now: Date): Promise<string> {
    return this.links.toPortal('notice', sanctionId, new Date(now.getTime() + NOTICE_DAYS * DAY_MS));
  }

  private end(
    tx: Transaction,
    ids: readonly string[],
    how: SanctionEntity['endedHow'],
    now: Date,
  ): Promise<SanctionEntity[]> {
    return tx.rows(
      `update sanctions set ended_at = least(until, $3), ended_how = $2
       where id = any($1) and ended_at is null returning *`,
      [ids, how, now],
    );
  }

  private async standing(tx: Transaction, person: string, now: Date): Promise<Standing> {
    const [standing = standingAt([], now)] = await standingsOf(tx, [person], now);
    return standing;
  }
}
