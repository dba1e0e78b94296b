import { Injectable } from '@nestjs/common';
import type { MaskedMessage, MaskedMessages, PairQuery, StaffMember } from '@upstander/contracts';
import { applyMasks } from '@upstander/network';
import { EventLog, Refusal } from '@upstander/runtime';
import { Labels } from '@upstander/scoring';
import { Database } from '@upstander/storage';
import { timesOf } from './day-bounds';
import { type Maskable, maskerFor } from './masker';
import { memberCalled } from './member';

const MOST_MESSAGES = 50;
/** Masking takes time, so a reply ends early if its messages are very long. */
const MOST_CHARACTERS = 200_000;

type Row = Omit<MaskedMessage, 'sentAt'> & Maskable & { sentAt: Date };

/** Two people over a time, or the evidence of a pattern, which may be only that against one target. */
interface Selection {
  pair?: { one: string; other: string; from: Date; to: Date };
  pattern?: { id: number; target: string | null };
}

/** A group may see abusive messages to its members, and no others. */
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
    const [from, to] = timesOf(range);
    return this.masked(groupId, { pair: { one: one.person, other: other.person, from, to } });
  }

  async ofPattern(groupId: number, patternId: number): Promise<MaskedMessages> {
    const pattern = await this.database.first<{ target: string | null }>`
      select case when kind <> 'rising' then target end as target
      from patterns join watch_group_members on group_id = ${groupId} and person = target where id = ${patternId}`;
    if (!pattern) throw new Refusal('not-found', 'patternId: this group has no such pattern');
    return this.masked(groupId, { pattern: { id: patternId, target: pattern.target } });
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
      }>`
        select author, level as was, (select id from messages where seq = ${ref}) as "message_id!",
               (select max(case_id) from case_messages where message_seq = ${ref}) as case_id
        from attacks join watch_group_members receiver
          on receiver.group_id = ${groupId} and receiver.person = attacks.target and level <> 'borderline'
        where message_seq = ${ref}`;
      if (!attack) throw new Refusal('not-found', 'ref: this group has no such abusive message');
      const { author, caseId, ...message } = attack;
      await tx.lockPeople([author]);
      if (await tx.exists`select from labels where message_seq = ${ref} and severity <> 'none'`) {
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

  private async masked(groupId: number, { pair, pattern }: Selection): Promise<MaskedMessages> {
    const { one = null, other = null, from = null, to = null } = pair ?? {};
    const { id: patternId = null, target = null } = pattern ?? {};
    const rows = await this.database.rows<Row>`
      select distinct on (attacks.sent_at, seq) seq as ref, sender.pseudonym as author, receiver.pseudonym as target,
        attacks.sent_at, level as severity, text, verdict->'spans' as spans,
        array_remove(array[messages.author, messages.target] || mentions, null) as parties
      from attacks
      join watch_group_members receiver on receiver.group_id = ${groupId} and receiver.person = attacks.target
      join messages on seq = attacks.message_seq join verdicts on verdicts.message_seq = seq
      left join watch_group_members sender on sender.group_id = ${groupId} and sender.person = attacks.author
      where level <> 'borderline' and case
        when ${pair !== undefined} then (attacks.author, attacks.target) in ((${one}, ${other}), (${other}, ${one}))
          and attacks.sent_at between ${from} and ${to}
        else attacks.message_seq = any(array(select message_seq from pattern_evidence
          where pattern_id = ${patternId}))
          and attacks.target = coalesce(${target}, attacks.target) end
      order by attacks.sent_at desc, seq desc limit ${MOST_MESSAGES + 1}`;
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
