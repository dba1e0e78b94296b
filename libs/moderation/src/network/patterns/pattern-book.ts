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

interface Saved extends Sighting {
  id: number;
  isNew: boolean;
  /** Whether its last case has been decided. */
  decided: boolean;
  /** The evidence that has not yet gone into a case. */
  unseen: number[];
  /** The platform's ids, for the webhook of a new pattern. */
  messageIds: string[];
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

  /** Hold the patterns lock, and no person's. */
  async record(tx: Transaction, sightings: readonly Sighting[]): Promise<void> {
    const due: Saved[] = [];
    for (const sighting of sightings) {
      const saved = await this.save(tx, sighting);
      if (sighting.enforced && saved.unseen.length >= (saved.decided ? MESSAGES_TO_REOPEN : 1))
        due.push(saved);
    }

    // The grader waits for people's locks, so they are taken last, and only for a webhook or a case that it shares.
    const needsLock = ({ isNew, author }: Saved): boolean => isNew || author !== null;
    for (const saved of due.filter((one) => !needsLock(one))) await this.raise(tx, saved);
    const locked = due.filter(needsLock);
    await tx.lockPeople(
      locked.flatMap(({ target, author }) => (author === null ? [target] : [target, author])),
    );
    for (const saved of locked) await this.raise(tx, saved);
  }

  private async save(tx: Transaction, sighting: Sighting): Promise<Saved> {
    const { id, kind, target, author, enforced, rise, evidence } = sighting;
    const times = evidence.map(({ at }) => at);
    const saved = await tx.one<Omit<Saved, Exclude<keyof Sighting, 'id'>>>(
      `with saved as (
         insert into patterns (id, kind, target, author, enforced, rise, started_at, last_at)
         values (coalesce($1, nextval('patterns_id_seq')), $2, $3, $4, $5, $6, $7, $8)
         on conflict (id) do update set rise = excluded.rise,
           started_at = least(patterns.started_at, excluded.started_at), last_at = greatest(patterns.last_at, excluded.last_at)
         returning id, case_id
       ), attached as (
         insert into pattern_evidence (pattern_id, message_seq) select id, unnest($9::bigint[]) from saved
         on conflict do nothing returning message_seq
       )
       select id, $1 is null as is_new,
              exists (select from cases where cases.id = case_id and status <> 'open') as decided,
              to_json(array(
                table attached union select message_seq from pattern_evidence where $5 and pattern_id = saved.id and case_id is null
              )) as unseen,
              array(select id from messages where $1 is null and seq = any($9) order by sent_at, seq limit $10) as message_ids
       from saved`,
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
        MOST_IDS_IN_A_WEBHOOK,
      ],
    );
    return { ...sighting, ...saved };
  }

  private async raise(tx: Transaction, saved: Saved): Promise<void> {
    const { id, kind, target, author, evidence, messageIds } = saved;
    const caseId = await this.cases.raise(tx, {
      author,
      target,
      // A repeated attack joins the case of its author and target.
      subject: author === null ? `pattern ${id}` : undefined,
      source: 'pattern',
      severity: evidence.some(({ level }) => level === 'high') ? 'high' : 'medium',
      score: evidence.length / (evidence.length + 1),
      messageSeqs: saved.unseen,
    });
    await tx.run(
      `with linked as (update patterns set case_id = $2 where id = $1 and case_id is distinct from $2)
       update pattern_evidence set case_id = $2 where pattern_id = $1 and message_seq = any($3)`,
      [id, caseId, saved.unseen],
    );
    if (!saved.isNew) return;
    const authorCount = new Set(evidence.map((attack) => attack.author)).size;
    this.events.publish(
      tx,
      'pattern.detected',
      { userId: target, kind, patternId: id, caseId, authorCount, messageIds },
      { caseId },
    );
  }
}
