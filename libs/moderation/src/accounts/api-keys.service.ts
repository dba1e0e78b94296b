import { Injectable } from '@nestjs/common';
import { ApiKeyEntity, Database, Signals, type Transaction } from '@upstander/storage';
import { IsNull } from 'typeorm';
import { EventLog } from '../events/event-log';
import { Config } from '../runtime';
import { digestOf, newSecret } from './secrets';

const TOPIC = 'keys';
const PREFIX_CHARACTERS = 10;

@Injectable()
export class ApiKeys {
  private readonly digests: () => Promise<Set<string>>;

  constructor(
    config: Config,
    database: Database,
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

  /** The key itself is given only here. */
  async create(tx: Transaction, name: string, actor: string): Promise<{ id: number; key: string }> {
    const key = `ups_${newSecret()}`;
    const prefix = key.slice(0, PREFIX_CHARACTERS);
    const { id } = await tx.repository(ApiKeyEntity).save({ name, prefix, hash: digestOf(key) });
    this.events.record(tx, { type: 'key.created', actor, data: { keyId: id, name } });
    this.signals.send(tx, TOPIC);
    return { id, key };
  }
}
