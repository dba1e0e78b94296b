import { Injectable } from '@nestjs/common';
import { ApiKeyEntity, Database, StaffEntity } from '@upstander/storage';
import { EventLog, SYSTEM } from '../events/event-log';
import { Config } from '../runtime';
import { ApiKeys } from './api-keys.service';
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
    private readonly events: EventLog,
  ) {}

  prepare(): Promise<Welcome> {
    return this.database.transaction(async (tx) => {
      await tx.lock('first start');
      const { admin, apiKey } = this.config;
      const staff = tx.repository(StaffEntity);
      if (admin && !(await staff.exists())) {
        await staff.insert({
          email: admin.email,
          role: 'admin',
          passwordHash: await hashPassword(admin.password),
        });
        this.events.record(tx, { type: 'staff.joined', data: { email: admin.email, role: 'admin' } });
      }
      if (apiKey !== undefined || (await tx.repository(ApiKeyEntity).exists())) return {};
      return { apiKey: (await this.keys.create(tx, 'First key', SYSTEM)).key };
    });
  }
}
