import { Injectable } from '@nestjs/common';
import type { PatternKind, RiseShares } from '@upstander/contracts';
import type { Attack } from '@upstander/network';
import type { Transaction } from '@upstander/storage';
import { CaseOpener } from '../../cases/case-opener';
import { EventLog } from '../../events/event-log';

export interface Sighting {
  /** The stored pattern that this carries on, if it is not a new episode. */
  id: number | undefined;
  kind: PatternKind;
  target: string;
  author: string | null;
  enforced: boolean;
  rise?: RiseShares;
  evidence: readonly Attack[];
}

/** Once a moderator has decided, it takes this many more messages to put the same episode before them again. */
const MESSAGES_TO_REOPEN = 3;
const MOST_IDS_IN_A_WEBHOOK = 50;

/** Records patterns, and puts them before a moderator. It never sanctions. */
@Injectable()
export class PatternBook {
  constructor(
    private readonly cases: CaseOpener,
    private readonly events: EventLog,
  ) {}

  /** Hold the lock of the target and the author. Gives the pattern's id. */
  async record(tx: Transaction, sighting: Sighting): Promise<number> {
    const id = await this.save(tx, sighting);
    if (!sighting.enforced) return id;
    const caseId = await this.raise(tx, id, sighting);
    if (sighting.id === undefined && caseId !== undefined) await this.announce(tx, id, caseId, sighting);
    return id;
  }

  private async save(
    tx: Transaction,
    { id, kind, target, author, enforced, rise, evidence }: Sighting,
  ): Promise<number> {
    const times = evidence.map(({ at }) => at);
    const saved = await tx.one<{ id: number }>(
      `with saved as (
         insert into patterns (id, kind, target, author, enforced, rise, started_at, last_at)
         values (coalesce($1, nextval('patterns_id_seq')), $2, $3, $4, $5, $6, $7, $8)
         on conflict (id) do update set rise = excluded.rise,
           started_at = least(patterns.started_at, excluded.started_at), last_at = greatest(patterns.last_at, excluded.last_at)
         returning id
       ), attached as (
         insert into pattern_evidence (pattern_id, message_seq) select id, unnest($9::bigint[]) from saved on conflict do nothing
       )
       select id from saved`,
      [
        id,
        kind,
        target,
        author,
        enforced,
        rise,
        new Date(Math.min(...times)),
        new Date(Math.max(...times)),
        evidence.map(({ messageSeq }) => messageSeq),
      ],
    );
    return saved.id;
  }

  private async raise(
    tx: Transaction,
    id: number,
    { target, author, evidence }: Sighting,
  ): Promise<number | undefined> {
    const { decided, unseen } = await tx.one<{ decided: boolean | null; unseen: number[] }>(
      `select (select status <> 'open' from cases where cases.id = patterns.case_id) as decided,
              to_json(array(select message_seq from pattern_evidence where pattern_id = $1 and case_id is null)) as unseen
       from patterns where id = $1`,
      [id],
    );
    if (unseen.length < (decided ? MESSAGES_TO_REOPEN : 1)) return undefined;

    const caseId = await this.cases.raise(tx, {
      author,
      target,
      // A repeated attack joins the case of its author and target.
      subject: author === null ? `pattern ${id}` : undefined,
      source: 'pattern',
      severity: evidence.some(({ level }) => level === 'high') ? 'high' : 'medium',
      score: evidence.length / (evidence.length + 1),
      messageSeqs: unseen,
    });
    await tx.run(
      `with linked as (update patterns set case_id = $2 where id = $1)
       update pattern_evidence set case_id = $2 where pattern_id = $1 and case_id is null`,
      [id, caseId],
    );
    return caseId;
  }

  private async announce(
    tx: Transaction,
    patternId: number,
    caseId: number,
    { kind, target, evidence }: Sighting,
  ): Promise<void> {
    const messages = await tx.rows<{ id: string }>(
      'select id from messages where seq = any($1) order by sent_at, seq limit $2',
      [evidence.map(({ messageSeq }) => messageSeq), MOST_IDS_IN_A_WEBHOOK],
    );
    const authorCount = new Set(evidence.map(({ author }) => author)).size;
    this.events.publish(
      tx,
      'pattern.detected',
      { userId: target, kind, patternId, caseId, authorCount, messageIds: messages.map(({ id }) => id) },
      { caseId },
    );
  }
}
