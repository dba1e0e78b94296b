import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { NewPolicy, PolicyVersions } from '@upstander/contracts';
import { DEFAULT_POLICY } from '@upstander/policy';
import { Database, PolicyEntity, Signals } from '@upstander/storage';
import { EventLog, SYSTEM } from '../events/event-log';
import { pageOf, Refusal } from '../runtime';

const TOPIC = 'policy';
const LATEST = 'select * from policies order by version desc limit 1';
const VERSIONS_AT_ONCE = 20;

@Injectable()
export class Policies implements OnModuleInit {
  /** The version in force. */
  readonly current: () => Promise<PolicyEntity>;

  constructor(
    private readonly database: Database,
    private readonly signals: Signals,
    private readonly events: EventLog,
  ) {
    this.current = signals.cached(TOPIC, () => database.one(LATEST));
  }

  async onModuleInit(): Promise<void> {
    await this.database.transaction(async (tx) => {
      await tx.lock(TOPIC);
      const policies = tx.repository(PolicyEntity);
      if (await policies.exists()) return;
      await policies.insert({ policy: DEFAULT_POLICY, note: 'The default preset', createdBy: SYSTEM });
    });
  }

  async versions(before: number | undefined): Promise<PolicyVersions> {
    const rows = await this.database.replyRows<PolicyVersions['versions'][number]>(
      'select * from policies where $1::integer is null or version < $1 order by version desc limit $2',
      [before, VERSIONS_AT_ONCE + 1],
    );
    const [versions, next] = pageOf(rows, VERSIONS_AT_ONCE, ({ version }) => version);
    return { versions, next };
  }

  /** A roll-back is saved like any other change, so a version that a response names never alters. */
  async save({ policy, note, basedOn }: NewPolicy, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      await tx.lock(TOPIC);
      const latest = await tx.one<PolicyEntity>(LATEST);
      if (latest.version !== basedOn) {
        throw new Refusal(
          'conflict',
          `basedOn: ${latest.createdBy} has since saved version ${latest.version}. Compare with that one, then save again.`,
        );
      }
      const { version } = await tx.repository(PolicyEntity).save({ policy, note, createdBy: actor });
      this.events.record(tx, { type: 'policy.saved', actor, data: { version, note } });
      this.signals.send(tx, TOPIC);
    });
  }
}
