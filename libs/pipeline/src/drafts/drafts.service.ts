import { Injectable } from '@nestjs/common';
import type {
  DraftCheck,
  DraftEnding,
  DraftLevel,
  DraftResult,
  DraftRules,
  DraftStep,
} from '@upstander/contracts';
import { Policies } from '@upstander/enforcement';
import { advanceDraft, draftLevel, type DraftState, draftWaitSeconds, endDraft } from '@upstander/policy';
import { PersonalData } from '@upstander/privacy';
import { Refusal } from '@upstander/runtime';
import { ActiveDetector } from '@upstander/scoring';
import { Database, type Transaction } from '@upstander/storage';
import { randomUUID } from 'node:crypto';
import { DraftTally } from './draft-tally';

const STALE_MINUTES = 30;
const MOST_OPEN_DRAFTS = 20;

/** A draft is found by its author and its id together, so an id is of no use to anyone else. */
interface DraftKey {
  author: string;
  draftId: string;
}

/** The state of prompted drafts. Text goes no further than the detector. */
@Injectable()
export class Drafts {
  constructor(
    private readonly database: Database,
    private readonly detector: ActiveDetector,
    private readonly policies: Policies,
    private readonly tally: DraftTally,
    personalData: PersonalData,
  ) {
    personalData.register({
      name: 'drafts',
      export: (sql, person) => sql.rows`select action, ready_at from drafts where author = ${person}`,
      erase: (tx, { person }) => tx.run`delete from drafts where author = ${person}`,
    });
  }

  async rules(): Promise<DraftRules> {
    return (await this.policies.current()).policy.drafts;
  }

  async check(author: string, text: string, draftId: string | undefined): Promise<DraftCheck> {
    const verdict = await this.detector.classify(text);
    const level = draftLevel(verdict, await this.rules());
    return { ...(await this.step(author, level, draftId)), verdict };
  }

  /** An id that is left out, unknown or ended starts from the beginning, which skips nothing. */
  async step(author: string, level: DraftLevel, knownId: string | undefined): Promise<DraftStep> {
    const draftId = knownId ?? randomUUID();
    const allowed = { draftId, action: 'allow', waitSeconds: 0 } as const;
    if (level === 'harmless' && knownId === undefined) return allowed;

    const key = { author, draftId };
    const rules = await this.rules();
    return this.database.transaction(async (tx) => {
      const { draft, now } = await this.take(tx, key);
      const next = advanceDraft(draft, level, rules, now);
      if (!next) {
        await this.close(tx, key, 'softened');
        return allowed;
      }
      await this.save(tx, key, next);
      return { draftId, action: next.action, waitSeconds: draftWaitSeconds(next, now) };
    });
  }

  end(key: DraftKey, choice: 'send' | 'drop'): Promise<DraftEnding> {
    return this.database.transaction(async (tx) => {
      const { draft, now } = await this.take(tx, key);
      if (!draft) throw new Refusal('not-found', 'draftId: this author has no open draft with this id');
      const ending = endDraft(draft, choice, now);
      if (ending === 'must-revise') {
        throw new Refusal(
          'conflict',
          'choice: a severe draft cannot be sent on its first try; check it again',
        );
      }
      if (ending === 'must-wait') {
        throw new Refusal('conflict', `choice: ${draftWaitSeconds(draft, now)} seconds of the wait are left`);
      }
      await this.close(tx, key, ending.result);
      return ending;
    });
  }

  async forgetStale(): Promise<void> {
    await this.database.transaction(async (tx) => {
      const stale = await tx.run`
        delete from drafts where ready_at < now() - make_interval(mins => ${STALE_MINUTES})`;
      await this.tally.add(tx, 'abandoned', stale);
    });
  }

  /** Locks the author's drafts. The time is the database's, so that API processes cannot disagree on a wait. */
  private async take(
    tx: Transaction,
    { author, draftId }: DraftKey,
  ): Promise<{ draft?: DraftState; now: Date }> {
    await tx.lock(`drafts:${author}`);
    const stale = await tx.run`
      delete from drafts where author = ${author} and ready_at < now() - make_interval(mins => ${STALE_MINUTES})`;
    await this.tally.add(tx, 'abandoned', stale);
    const draft = await tx.first<DraftState>`
      select action, refused, ready_at from drafts where author = ${author} and id = ${draftId}`;
    return { draft, ...(await tx.one<{ now: Date }>`select clock_timestamp() as "now!"`) };
  }

  private async save(tx: Transaction, { author, draftId }: DraftKey, draft: DraftState): Promise<void> {
    await tx.run`
      insert into drafts values (${author}, ${draftId}, ${draft.action}, ${draft.refused}, ${draft.readyAt})
      on conflict (author, id) do update set action = excluded.action, refused = excluded.refused,
        ready_at = excluded.ready_at`;
    const surplus = await tx.run`
      delete from drafts where author = ${author} and id in (
        select id from drafts where author = ${author} and id <> ${draftId}
        order by ready_at desc offset ${MOST_OPEN_DRAFTS - 1}
      )`;
    await this.tally.add(tx, 'abandoned', surplus);
  }

  private async close(tx: Transaction, { author, draftId }: DraftKey, result: DraftResult): Promise<void> {
    await this.tally.add(
      tx,
      result,
      await tx.run`delete from drafts where author = ${author} and id = ${draftId}`,
    );
  }
}
