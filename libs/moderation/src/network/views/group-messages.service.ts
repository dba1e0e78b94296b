import { Injectable } from '@nestjs/common';
import type { MaskedMessage, MaskedMessages, PairQuery, StaffMember } from '@upstander/contracts';
import { applyMasks } from '@upstander/network';
import { Database } from '@upstander/storage';
import { EventLog } from '../../events/event-log';
import { Labels } from '../../labels/labels.service';
import { Refusal } from '../../runtime';
import { timesOf } from './day-bounds';
import { type Maskable, maskerFor, PARTIES } from './masker';
import { memberCalled } from './member';

const MOST_MESSAGES = 50;
/** Masking takes time, so a reply ends early if its messages are very long. */
const MOST_CHARACTERS = 200_000;

type Row = Omit<MaskedMessage, 'sentAt'> & Maskable & { sentAt: Date };

/** What a group may see, with the group as `$1`: abusive messages to its members, and no others. */
const SHOWN = `attacks
  join watch_group_members receiver on receiver.group_id = $1 and receiver.person = attacks.target and level <> 'borderline'`;

@Injectable()
export class GroupMessages {
  constructor(
    private readonly database: Database,
    private readonly labels: Labels,
    private readonly events: EventLog,
  ) {}

  async between(groupId: number, { between, and, ...range }: PairQuery): Promise<MaskedMessages> {
    const one = await memberCalled(this.database, groupId, between);
    const other = await memberCalled(this.database, groupId, and);
    return this.masked(
      groupId,
      '(attacks.author, attacks.target) in (($2, $3), ($3, $2)) and attacks.sent_at between $4 and $5',
      [one.person, other.person, ...timesOf(range)],
    );
  }

  async ofPattern(groupId: number, patternId: number): Promise<MaskedMessages> {
    const pattern = await this.database.first<{ target: string | null }>(
      `select case when kind <> 'rising' then target end as target
       from patterns join watch_group_members on group_id = $1 and person = target where id = $2`,
      [groupId, patternId],
    );
    if (!pattern) throw new Refusal('not-found', 'patternId: this group has no such pattern');
    return this.masked(
      groupId,
      `attacks.message_seq in (select message_seq from pattern_evidence where pattern_id = $2)
       and attacks.target = coalesce($3, attacks.target)`,
      [patternId, pattern.target],
    );
  }

  /**
   * Takes a message out of the graph and lifts its strike. It is the weaker kind of label, so any case keeps its
   * place in the queue, any sanction stands, and the moderator has the last word.
   */
  async markHarmless(groupId: number, ref: number, staff: StaffMember): Promise<void> {
    await this.database.transaction(async (tx) => {
      const attack = await tx.first<{
        author: string;
        was: string;
        messageId: string;
        caseId: number | null;
      }>(
        `select author, level as was, (select id from messages where seq = $2) as message_id,
                (select max(case_id) from case_messages where message_seq = $2) as case_id
         from ${SHOWN} where message_seq = $2`,
        [groupId, ref],
      );
      if (!attack) throw new Refusal('not-found', 'ref: this group has no such abusive message');
      const { author, caseId, ...message } = attack;
      await tx.lockPeople([author]);
      if (await tx.first(`select from labels where message_seq = $1 and severity <> 'none'`, [ref])) {
        throw new Refusal(
          'conflict',
          'A moderator has found this message abusive, so only a moderator can change that.',
        );
      }
      await this.labels.infer(tx, [{ messageSeq: ref, severity: 'none' }], staff.id);
      this.events.record(tx, {
        type: 'message.corrected',
        actor: staff.email,
        person: author,
        caseId,
        data: { ...message, severity: 'none' },
      });
    });
  }

  private async masked(groupId: number, condition: string, parameters: unknown[]): Promise<MaskedMessages> {
    const rows = await this.database.rows<Row>(
      `select distinct on (attacks.sent_at, seq) seq as ref, sender.pseudonym as author, receiver.pseudonym as target,
              attacks.sent_at, level as severity, text, verdict->'spans' as spans, ${PARTIES}
       from ${SHOWN}
       join messages on seq = attacks.message_seq join verdicts on verdicts.message_seq = seq
       left join watch_group_members sender on sender.group_id = $1 and sender.person = attacks.author
       where ${condition} order by attacks.sent_at desc, seq desc limit ${MOST_MESSAGES + 1}`,
      [groupId, ...parameters],
    );
    let characters = 0;
    const shown = rows
      .slice(0, MOST_MESSAGES)
      .filter(({ text }) => (characters += text?.length ?? 0) <= MOST_CHARACTERS);
    const masksOf = await maskerFor(this.database, groupId, shown);
    return {
      messages: shown.map((row) => {
        const { ref, author, target, severity, sentAt, text, spans } = row;
        const words = text === null ? { text, spans: [] } : applyMasks(text, masksOf(row), spans);
        return { ref, author, target, severity, sentAt: sentAt.toISOString(), ...words };
      }),
      more: rows.length > shown.length,
    };
  }
}
