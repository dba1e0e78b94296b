import { Injectable } from '@nestjs/common';
import { type OpenSession, type StaffMember, storable } from '@upstander/contracts';
import { digestOf, EventLog, newSecret, Refusal } from '@upstander/runtime';
import { Database, type Transaction } from '@upstander/storage';

export const SESSION_HOURS = 12;
const USER_AGENT_CHARACTERS = 300;

/** Where a request comes from. */
export interface Visitor {
  address: string;
  userAgent: string;
  /** What this browser was given when it last signed in. */
  deviceToken: string | undefined;
}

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

  /** Gives the session's token. */
  async open(tx: Transaction, staffId: number, { userAgent, address }: Visitor): Promise<string> {
    const token = newSecret();
    await tx.run`
      insert into sessions (hash, staff_id, expires_at, user_agent, address)
      values (${digestOf(token)}, ${staffId}, now() + make_interval(hours => ${SESSION_HOURS}),
        ${storable(userAgent.slice(0, USER_AGENT_CHARACTERS))}, ${address})`;
    return token;
  }

  memberOf(token: string): Promise<StaffMember | undefined> {
    return this.database.first`
      select staff.id, email, role from sessions join staff on staff.id = staff_id
      where hash = ${digestOf(token)} and expires_at > now() and disabled_at is null`;
  }

  list(member: StaffMember, currentToken: string): Promise<OpenSession[]> {
    return this.database.replyRows`
      select id, hash = ${digestOf(currentToken)} as "current!", user_agent, address, created_at, expires_at
      from sessions
      where staff_id = ${member.id} and expires_at > now() order by "current!" desc, id desc`;
  }

  async signOut(token: string): Promise<void> {
    await this.database.run`delete from sessions where hash = ${digestOf(token)}`;
  }

  async revoke({ id, email }: StaffMember, sessionId: number): Promise<void> {
    await this.database.transaction(async (tx) => {
      if ((await tx.run`delete from sessions where id = ${sessionId} and staff_id = ${id}`) === 0)
        throw new Refusal('not-found', 'id: you have no session with this id');
      this.events.record(tx, { type: 'session.revoked', actor: email });
    });
  }

  async revokeAll(tx: Transaction, staffId: number, exceptToken = ''): Promise<void> {
    await tx.run`delete from sessions where staff_id = ${staffId} and hash <> ${digestOf(exceptToken)}`;
  }

  async forgetExpired(): Promise<void> {
    await this.database.run`delete from sessions where expires_at <= now()`;
  }
}
