import { Injectable } from '@nestjs/common';
import { CLAIM_SECONDS, type StaffMember } from '@upstander/contracts';
import { Database, Signals } from '@upstander/storage';
import { EventLog, EVENTS_TOPIC } from '../events/event-log';
import { Refusal } from '../runtime';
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
      await tx.run(
        'update cases set claimed_by = $2, claimed_until = now() + make_interval(secs => $3) where id = $1',
        [id, member.id, CLAIM_SECONDS],
      );
      if (obstacle)
        this.events.record(tx, { type: 'case.taken_over', actor: member.email, person: author, caseId: id });
      else this.signals.send(tx, EVENTS_TOPIC);
    });
  }

  async release(id: number, member: StaffMember): Promise<void> {
    await this.database.transaction(async (tx) => {
      const released = await tx.run(
        'update cases set claimed_by = null, claimed_until = null where id = $1 and claimed_by = $2',
        [id, member.id],
      );
      if (released > 0) this.signals.send(tx, EVENTS_TOPIC);
    });
  }
}
