import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Erasure, ErasureQuery } from '@upstander/contracts';
import { Outbox } from '@upstander/delivery';
import { Sanctions, standingsOf, Strikes } from '@upstander/enforcement';
import { standingAt } from '@upstander/policy';
import { blankEvents, EventLog, Profiles, renameInEvents } from '@upstander/runtime';
import { Labels } from '@upstander/scoring';
import { Database, Transaction } from '@upstander/storage';
import { type Erased, PersonalData } from './personal-data';

/** Erases a person in one transaction. A running sanction outlasts it, or erasure would be a way out of a ban. */
@Injectable()
export class Eraser {
  constructor(
    private readonly database: Database,
    private readonly personalData: PersonalData,
    private readonly profiles: Profiles,
    private readonly labels: Labels,
    private readonly sanctions: Sanctions,
    private readonly strikes: Strikes,
    private readonly outbox: Outbox,
    private readonly events: EventLog,
  ) {}

  erase(person: string, { liftSanctions }: ErasureQuery, actor: string): Promise<Erasure> {
    const erased = { person, alias: `erased:${randomBytes(8).toString('hex')}` };
    const messageEraser = this.personalData.eraserOf('messages');
    return this.database.transaction(async (tx) => {
      await messageEraser.lock?.(tx, person);
      await tx.lockPeople([person]);
      const now = new Date();
      for (const handler of this.personalData.handlers) await handler.erase(tx, erased);
      await this.labels.eraseBy(tx, person);
      await this.eraseEvents(tx, erased);
      const running = await this.sanctions.eraseDetails(tx, person);
      const cases = await this.personalData.eraserOf('cases').erase(tx, erased);
      const messages = await messageEraser.erase(tx, erased);
      await this.strikes.erase(tx, person, erased.alias);
      await this.profiles.erase(tx, person);

      if (liftSanctions)
        await this.sanctions.lift(tx, running, { reason: 'The account was erased.', actor }, now);
      else await this.forgetEnded(tx);
      const [standing = standingAt([], now)] = await standingsOf(tx, [person], now);
      this.events.record(tx, {
        type: 'person.erased',
        actor,
        data: { messages, cases, standing: standing.status },
      });
      return { messages, cases, standing };
    });
  }

  /** Removes the sanctions that an erasure had to keep, once they have ended and the platform has been told. */
  async finish(): Promise<void> {
    if (!(await this.database.exists`select from sanctions where erased limit 1`)) return;
    await this.database.transaction((tx) => this.forgetEnded(tx));
  }

  private async eraseEvents(tx: Transaction, { person, alias }: Erased): Promise<void> {
    await this.blank(
      tx,
      await tx.rows<{ seq: number }>`
        select seq from events
        where person = ${person} or case_id = any(array(select id from cases where author = ${person}))`,
    );
    await renameInEvents(tx, person, alias);
  }

  private async forgetEnded(tx: Transaction): Promise<void> {
    await this.blank(
      tx,
      await tx.rows<{ seq: number }>`
        select seq from sanctions
        join events on events.person = sanctions.person and data->>'sanctionId' = sanctions.id::text
        where erased`,
    );
    await this.sanctions.deleteErased(tx);
  }

  /** Spares the undelivered ones about a sanction: a platform that never hears of its start or end would enforce the wrong thing. */
  private async blank(tx: Transaction, events: readonly { seq: number }[]): Promise<void> {
    const delivered = await tx.rows<{ seq: number }>`
      select seq from events where seq = any(${events.map(({ seq }) => seq)})
        and not (data ? 'sanctionId' and exists (select from deliveries where event_seq = seq and status = 'pending'))`;
    const seqs = delivered.map(({ seq }) => seq);
    await blankEvents(tx, seqs);
    await this.outbox.forget(tx, seqs);
  }
}
