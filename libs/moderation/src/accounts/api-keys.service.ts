import { Injectable } from '@nestjs/common';
import type { CreatedKey, KeyList } from '@upstander/contracts';
import { ApiKeyEntity, Database, Signals, type Transaction } from '@upstander/storage';
import { IsNull } from 'typeorm';
import { EventLog } from '../events/event-log';
import { Config, Refusal } from '../runtime';
import { digestOf, newSecret } from './secrets';

const TOPIC = 'keys';
const PREFIX_CHARACTERS = 10;

@Injectable()
export class ApiKeys {
  private readonly digests: () => Promise<Set<string>>;

  constructor(
    private readonly config: Config,
    private readonly database: Database,
    private readonly signals: Signals,
    private readonly events: EventLog,
  ) {
    this.digests = signals.cached(TOPIC, async () => {
      const keys = await database.repository(ApiKeyEntity).findBy({ revokedAt: IsNull() });
      return new Set([...keys.map(({ hash }) => hash), ...(config.apiKey ? [digestOf(config.apiKey)] : [])]);
    });
  }

  async accepts(key: string): Promise<boolean> {
    return (await this.digests()).has(digestOf(key));
  }

  async list(): Promise<KeyList> {
    return {
      keys: await this.database.replyRows(
        'select id, name, prefix, created_at, revoked_at from api_keys order by revoked_at is not null, id desc',
      ),
      fromEnvironment: this.config.apiKey !== undefined,
    };
  }

  create(name: string, actor: string): Promise<CreatedKey> {
    return this.database.transaction((tx) => this.insert(tx, name, actor));
  }

  async revoke(id: number, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      const revoked = await tx.first<{ name: string }>(
        'update api_keys set revoked_at = now() where id = $1 and revoked_at is null returning name',
        [id],
      );
      if (!revoked) throw new Refusal('not-found', 'id: no working key has this id');
      this.events.record(tx, { type: 'key.revoked', actor, data: { keyId: id, name: revoked.name } });
      this.signals.send(tx, TOPIC);
    });
  }

  /** The key itself is given only here. */
  async insert(tx: Transaction, name: string, actor: string): Promise<CreatedKey> {
    const key = `ups_${newSecret()}`;
    const prefix = key.slice(0, PREFIX_CHARACTERS);
    const { id } = await tx.repository(ApiKeyEntity).save({ name, prefix, hash: digestOf(key) });
    this.events.record(tx, { type: 'key.created', actor, data: { keyId: id, name } });
    this.signals.send(tx, TOPIC);
    return { id, key };
  }
}
