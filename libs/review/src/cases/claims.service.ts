import { Injectable } from '@nestjs/common';
import { CLAIM_SECONDS, type StaffMember } from '@upstander/contracts';
import { EventLog, EVENTS_TOPIC, Refusal } from '@upstander/runtime';
import { Database, Signals } from '@upstander/storage';
import { lockCase } from './case-head';

/** A claim keeps colleagues from wasting their time. It is the lock on the case that keeps two from deciding it. */
@Injectable()
export class Claims {
  constructor(
    private readonly database: Database,
    private readonly events: EventLog,
    private readonly signals: Signals,
  ) {}

  /** Also renews the member's own claim. */
  async claim(id: number, takeOver: boolean, member: StaffMember): Promise<void> {
    await this.database.transaction(async (tx) => {
      const { obstacle, author } = await lockCase(tx, id, member);
      if (obstacle && !(takeOver && obstacle.kind === 'claimed'))
        throw new Refusal('conflict', obstacle.detail);
      await tx.run`
        update cases set claimed_by = ${member.id},
          claimed_until = now() + make_interval(secs => ${CLAIM_SECONDS}) where id = ${id}`;
      if (obstacle)
        this.events.record(tx, { type: 'case.taken_over', actor: member.email, person: author, caseId: id });
      else this.signals.send(tx, EVENTS_TOPIC);
    });
  }

  async release(id: number, member: StaffMember): Promise<void> {
    await this.database.transaction(async (tx) => {
      const released = await tx.run`
        update cases set claimed_by = null, claimed_until = null where id = ${id} and claimed_by = ${member.id}`;
      if (released > 0) this.signals.send(tx, EVENTS_TOPIC);
    });
  }
}
