import { Injectable } from '@nestjs/common';
import type { ModelList } from '@upstander/contracts';
import { MODEL_NAMES } from '@upstander/models';
import { EventLog, Refusal } from '@upstander/runtime';
import { Database, Signals, type Transaction } from '@upstander/storage';
import { DETECTOR_TOPIC } from './active-detector';
import { ModelStore } from './model-store';

/** Chooses the model in use. A change reaches every process with no restart. */
@Injectable()
export class Models {
  constructor(
    private readonly database: Database,
    private readonly store: ModelStore,
    private readonly events: EventLog,
    private readonly signals: Signals,
  ) {}

  async list(): Promise<ModelList> {
    return { ...(await this.store.inUse()), shipped: [...MODEL_NAMES], adapted: await this.store.adapted() };
  }

  promote(model: string, actor: string): Promise<void> {
    return this.change(async (tx, { active }) => {
      if (model === active) return;
      // A model that cannot be opened would stop every worker.
      await this.store.open(model, tx);
      await tx.run`insert into promotions (model) values (${model})`;
      this.events.record(tx, { type: 'model.promoted', actor, data: { from: active, to: model } });
    });
  }

  /** Names the model to leave, so that a request sent twice does not go back two steps. */
  rollBack(model: string, actor: string): Promise<void> {
    return this.change(async (tx, { active, previous }) => {
      if (previous === null)
        throw new Refusal('conflict', 'No model has been promoted, so there is nothing to roll back.');
      if (model !== active) throw new Refusal('conflict', `model: the one in use is now "${active}"`);
      await tx.run`delete from promotions where id = (select max(id) from promotions)`;
      this.events.record(tx, { type: 'model.rolled_back', actor, data: { from: active, to: previous } });
    });
  }

  /** Forgets the words that an adapted model learnt. A rollback then passes over it. */
  remove(model: string, actor: string): Promise<void> {
    return this.change(async (tx, { active }) => {
      if (model === active)
        throw new Refusal('conflict', `"${model}" is in use. Roll it back or promote another first.`);
      if ((await tx.run`delete from adapted_models where name = ${model}`) === 0) {
        throw new Refusal('not-found', `model: there is no adapted model named "${model}"`);
      }
      await tx.run`delete from promotions where model = ${model}`;
      await tx.run`
        delete from promotions using (select id, lag(model, 1, 'default') over (order by id) as before
          from promotions) steps
        where steps.id = promotions.id and steps.before = promotions.model`;
      this.events.record(tx, { type: 'model.removed', actor, data: { model } });
    });
  }

  private change(
    work: (tx: Transaction, inUse: Pick<ModelList, 'active' | 'previous'>) => Promise<void>,
  ): Promise<void> {
    return this.database.transaction(async (tx) => {
      await tx.lock('promotions');
      await work(tx, await this.store.inUse(tx));
      this.signals.send(tx, DETECTOR_TOPIC);
    });
  }
}
