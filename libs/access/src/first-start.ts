import { Injectable } from '@nestjs/common';
import { Config, EventLog, SYSTEM } from '@upstander/runtime';
import { Database, type Transaction } from '@upstander/storage';
import { ApiKeys } from './api-keys.service';
import { Invitations, STAFF_LOCK } from './invitations.service';
import { hashPassword } from './passwords';

/** What the operator must be shown now, because it is stored only as a hash. */
export interface Welcome {
  apiKey?: string;
  setupUrl?: string;
}

@Injectable()
export class FirstStart {
  constructor(
    private readonly config: Config,
    private readonly database: Database,
    private readonly keys: ApiKeys,
    private readonly invitations: Invitations,
    private readonly events: EventLog,
  ) {}

  prepare(): Promise<Welcome> {
    return this.database.transaction(async (tx) => {
      await tx.lock(STAFF_LOCK);
      return { setupUrl: await this.provideAdmin(tx), apiKey: await this.provideKey(tx) };
    });
  }

  /** Gives a link if the admin has still to be created. */
  private async provideAdmin(tx: Transaction): Promise<string | undefined> {
    if (await tx.exists`select from staff limit 1`) return undefined;
    if (!this.config.admin) return (await this.invitations.forFirstAdmin(tx)).url;
    const { email, password } = this.config.admin;
    await tx.run`
      insert into staff (email, role, password_hash) values (${email}, 'admin', ${await hashPassword(password)})`;
    this.events.record(tx, { type: 'staff.joined', data: { email, role: 'admin' } });
    return undefined;
  }

  private async provideKey(tx: Transaction): Promise<string | undefined> {
    if (this.config.apiKey !== undefined || (await tx.exists`select from api_keys limit 1`)) return undefined;
    return (await this.keys.insert(tx, 'First key', SYSTEM)).key;
  }
}
