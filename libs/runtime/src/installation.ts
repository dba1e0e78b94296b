import type { Database } from '@upstander/storage';
import { randomBytes } from 'node:crypto';

/** What makes this install itself. It lives in the database, so every process agrees and a backup carries it. */
export class Installation {
  constructor(
    readonly id: string,
    readonly secret: Buffer,
  ) {}

  static async load(database: Database): Promise<Installation> {
    const fresh = { id: randomBytes(6).toString('hex'), secret: randomBytes(32).toString('base64') };
    const { value } = await database.one<{ value: typeof fresh }>`
      insert into settings values ('installation', ${JSON.stringify(fresh)}::jsonb)
      on conflict (name) do update set value = settings.value returning value`;
    return new Installation(value.id, Buffer.from(value.secret, 'base64'));
  }
}
