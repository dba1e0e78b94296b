import { Injectable } from '@nestjs/common';
import type { Erasure, ErasureQuery } from '@upstander/contracts';
import { standingAt } from '@upstander/policy';
import { Database, type Transaction } from '@upstander/storage';
import { randomBytes } from 'node:crypto';
import { EventLog } from '../events/event-log';
import { Sanctions } from '../sanctions/sanctions.service';
import { standingsOf } from '../sanctions/standings.service';
import { blankEvents, eraseEvents } from './erase-events';
import { eraseMessages, holdUngraded } from './erase-messages';
import { PersonalData, type Erased } from './personal-data';

const ERASED_REASON = 'The details were erased along with the rest of this person’s data.';

/** Erases a person in one transaction. A running sanction outlasts it, or erasure would be a way out of a ban. */
@Injectable()
export class Eraser {
  constructor(
    private readonly database: Database,
    private readonly personalData: PersonalData,
    private readonly sanctions: Sanctions,
    private readonly events: EventLog,
  ) {}

  erase(person: string, { liftSanctions }: ErasureQuery, actor: string): Promise<Erasure> {
    const erased = { person, alias: `erased:${randomBytes(8).toString('hex')}` };
    return this.database.transaction(async (tx) => {
      await holdUngraded(tx, person);
      await tx.lockPeople([person]);
      const now = new Date();

      for (const holding of this.personalData.holdings) await holding.erase(tx, erased);
      await eraseEvents(tx, erased);
      const running = await this.stripSanctions(tx, person);
      const cases = await this.eraseCases(tx, erased);
      const messages = await eraseMessages(tx, erased);
      await tx.run('delete from profiles where id = $1', [person]);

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
    if (!(await this.database.first('select from sanctions where erased limit 1'))) return;
    await this.database.transaction((tx) => this.forgetEnded(tx));
  }

  /** Gives the ids of those still running. */
  private async stripSanctions(tx: Transaction, person: string): Promise<string[]> {
    const stripped = await tx.rows<{ id: string; running: boolean }>(
      `update sanctions set erased = true, case_id = null, message_seq = null, reasons = array[$2::text]
       where person = $1 returning id, ended_at is null as running`,
      [person, ERASED_REASON],
    );
    return stripped.filter(({ running }) => running).map(({ id }) => id);
  }

  private async eraseCases(tx: Transaction, { person, alias }: Erased): Promise<number> {
    await tx.run(
      'update cases set target = $2, subject = replace(subject, $3, $4) where target = $1 and author is distinct from $1',
      [person, alias, JSON.stringify(person), JSON.stringify(alias)],
    );
    return tx.run('delete from cases where author = $1', [person]);
  }

  private async forgetEnded(tx: Transaction): Promise<void> {
    const itsEvents = "events.person = sanctions.person and events.data->>'sanctionId' = sanctions.id::text";
    await blankEvents(
      tx,
      `seq = any(array(select seq from sanctions join events on ${itsEvents} where erased))`,
    );
    await tx.run(
      `delete from sanctions where erased and ended_at is not null and not exists (select from events where ${itsEvents})`,
    );
  }
}
