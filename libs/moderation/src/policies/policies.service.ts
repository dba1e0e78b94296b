import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Policy } from '@upstander/contracts';
import { DEFAULT_POLICY } from '@upstander/policy';
import { Database, PolicyEntity, Signals } from '@upstander/storage';
import { EventLog, SYSTEM } from '../events/event-log';

const TOPIC = 'policy';

@Injectable()
export class Policies implements OnModuleInit {
  /** The version in force. */
  readonly current: () => Promise<PolicyEntity>;

  constructor(
    private readonly database: Database,
    private readonly signals: Signals,
    private readonly events: EventLog,
  ) {
    this.current = signals.cached(TOPIC, () =>
      database.one('select * from policies order by version desc limit 1'),
    );
  }

  async onModuleInit(): Promise<void> {
    await this.database.transaction(async (tx) => {
      await tx.lock(TOPIC);
      const policies = tx.repository(PolicyEntity);
      if (await policies.exists()) return;
      await policies.insert({ policy: DEFAULT_POLICY, note: 'The default preset', createdBy: SYSTEM });
    });
  }

  save(policy: Policy, note: string, actor: string): Promise<PolicyEntity> {
    return this.database.transaction(async (tx) => {
      await tx.lock(TOPIC);
      const saved = await tx.repository(PolicyEntity).save({ policy, note, createdBy: actor });
      this.events.record(tx, { type: 'policy.saved', actor, data: { version: saved.version } });
      this.signals.send(tx, TOPIC);
      return saved;
    });
  }
}
