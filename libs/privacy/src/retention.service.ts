import { Injectable } from '@nestjs/common';
import { type Retention, retentionSchema } from '@upstander/contracts';
import { EventLog, type Setting, Settings } from '@upstander/runtime';
import { Database, Signals } from '@upstander/storage';

/** Signalled when the period changes. */
export const RETENTION_TOPIC = 'retention';

const RETENTION: Setting<Retention> = { name: 'retention', schema: retentionSchema, fallback: { days: 30 } };

/** How long message text is kept. */
@Injectable()
export class RetentionPeriod {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly signals: Signals,
    private readonly events: EventLog,
  ) {}

  get(): Promise<Retention> {
    return this.settings.get(RETENTION);
  }

  async set(retention: Retention, actor: string): Promise<void> {
    await this.database.transaction(async (tx) => {
      await this.settings.set(tx, RETENTION, retention);
      this.events.record(tx, { type: 'retention.changed', actor, data: retention });
      this.signals.send(tx, RETENTION_TOPIC);
    });
  }
}
