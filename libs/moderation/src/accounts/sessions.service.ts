import { Injectable } from '@nestjs/common';
import type { SignIn, StaffMember } from '@upstander/contracts';
import { Database, StaffEntity } from '@upstander/storage';
import { IsNull } from 'typeorm';
import { EventLog } from '../events/event-log';
import { Refusal } from '../runtime';
import { verifyPassword } from './passwords';
import { digestOf, newSecret } from './secrets';

export const SESSION_HOURS = 12;

/** Only a page that can read our replies can learn this, and it cannot be turned back into the session's token. */
export function csrfTokenFor(sessionToken: string): string {
  return digestOf(`csrf:${sessionToken}`);
}

@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly events: EventLog,
  ) {}

  async signIn({ email, password }: SignIn): Promise<{ token: string; member: StaffMember }> {
    const found = await this.database.repository(StaffEntity).findOneBy({ email, disabledAt: IsNull() });
    if (!(await verifyPassword(password, found?.passwordHash)) || !found) {
      throw new Refusal('unauthenticated', 'The email or the password is wrong.');
    }
    const token = newSecret();
    await this.database.transaction(async (tx) => {
      await tx.run(
        'insert into sessions (hash, staff_id, expires_at) values ($1, $2, now() + make_interval(hours => $3))',
        [digestOf(token), found.id, SESSION_HOURS],
      );
      this.events.record(tx, { type: 'staff.signed_in', actor: email });
    });
    return { token, member: { id: found.id, email, role: found.role } };
  }

  memberOf(token: string): Promise<StaffMember | undefined> {
    return this.database.first(
      `select id, email, role from sessions join staff on id = staff_id
       where hash = $1 and expires_at > now() and disabled_at is null`,
      [digestOf(token)],
    );
  }

  async signOut(token: string): Promise<void> {
    await this.database.run('delete from sessions where hash = $1', [digestOf(token)]);
  }
}
