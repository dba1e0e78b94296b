import { Injectable } from '@nestjs/common';
import type { StaffMember, Standing } from '@upstander/contracts';
import { DAY_MS, standingAt } from '@upstander/policy';
import { EventLog, Links } from '@upstander/runtime';
import { Database, type Transaction } from '@upstander/storage';
import { randomUUID } from 'node:crypto';
import type { Sanction } from './sanction';
import { standingsOf } from './standings.service';

/** Longer than the six months in which a sanction can be appealed, so that the answer can still be read. */
const NOTICE_DAYS = 400;
const EXPIRED_AT_ONCE = 200;
const ERASED_REASON = 'The details were erased along with the rest of this person’s data.';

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
    const id: string = randomUUID();
    const replaced = replaces.length > 0 ? await this.end(tx, replaces, 'replaced', now) : [];
    await tx.run`
      insert into sanctions (id, person, case_id, message_seq, until, reasons, applied_by, applied_at)
      values (${id}::uuid, ${person}, ${caseId}, ${message?.seq ?? null}, ${until}, ${reasons},
        ${by?.id ?? null}, ${now})`;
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
  ): Promise<Sanction[]> {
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
    const due = await this.database.rows<{ id: string; person: string }>`
      select id, person from sanctions where ended_at is null and until <= ${now} order by until
      limit ${EXPIRED_AT_ONCE}`;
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

  async moveToCase(tx: Transaction, id: string, caseId: number): Promise<void> {
    await tx.run`update sanctions set case_id = ${caseId} where id = ${id}::uuid`;
  }

  /** Records the decision that ruled on these, and gives the one that lasts longest. */
  async markRuled(tx: Transaction, ids: readonly string[], decisionId: number): Promise<string | undefined> {
    const longest = await tx.first<{ id: string }>`
      with ruled as (update sanctions set decision_id = ${decisionId} where id = any(${ids}::uuid[]) returning *)
      select id from ruled order by ended_at desc nulls first, until desc nulls first limit 1`;
    return longest?.id;
  }

  /** Leaves nothing of why they were applied. Gives the ids of those still running. */
  async eraseDetails(tx: Transaction, person: string): Promise<string[]> {
    const stripped = await tx.rows<{ id: string; endedAt: Date | null }>`
      update sanctions set erased = true, case_id = null, message_seq = null, reasons = array[${ERASED_REASON}::text]
      where person = ${person} returning id, ended_at`;
    return stripped.filter(({ endedAt }) => endedAt === null).map(({ id }) => id);
  }

  /** Deletes erased people's sanctions that have ended, once no event names them. */
  async deleteErased(tx: Transaction): Promise<void> {
    await tx.run`
      delete from sanctions where erased and ended_at is not null and not exists (
        select from events where events.person = sanctions.person and data->>'sanctionId' = sanctions.id::text
      )`;
  }

  noticeUrl(sanctionId: string, now: Date): Promise<string> {
    return this.links.toPortal('notice', sanctionId, new Date(now.getTime() + NOTICE_DAYS * DAY_MS));
  }

  private end(
    tx: Transaction,
    ids: readonly string[],
    how: Sanction['endedHow'],
    now: Date,
  ): Promise<Sanction[]> {
    return tx.rows`
      update sanctions set ended_at = least(until, ${now}), ended_how = ${how}
      where id = any(${ids}::uuid[]) and ended_at is null returning *`;
  }

  private async standing(tx: Transaction, person: string, now: Date): Promise<Standing> {
    const [standing = standingAt([], now)] = await standingsOf(tx, [person], now);
    return standing;
  }
}
