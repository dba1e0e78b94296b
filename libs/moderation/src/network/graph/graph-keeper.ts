import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Severity } from '@upstander/contracts';
import { attackLevelOf, dayOf } from '@upstander/network';
import { targetsOf } from '@upstander/policy';
import type { MessageEntity, Transaction } from '@upstander/storage';
import { type GradedBatch, GradingFollowers } from '../../pipeline/grading-followers';

type Regraded = Pick<MessageEntity, 'author' | 'target' | 'mentions' | 'sentAt'> & { enforced: boolean };

/** Keeps the graph in step with the grader. Patterns are looked for afterwards, where they hold up no message. */
@Injectable()
export class GraphKeeper implements OnModuleInit {
  constructor(private readonly followers: GradingFollowers) {}

  onModuleInit(): void {
    this.followers.add((tx, batch) => this.add(tx, batch));
  }

  /** Makes the graph agree with a person who has corrected a verdict. */
  async regrade(tx: Transaction, seq: number, severity: Severity): Promise<void> {
    const message = await tx.first<Regraded>(
      `select author, target, mentions, sent_at, enforced from messages join responses on message_seq = seq
       where seq = $1 for no key update of responses`,
      [seq],
    );
    if (!message) return;
    const { author, sentAt, enforced } = message;
    const before = await tx.rows<{ level: string }>('delete from attacks where message_seq = $1 returning level', [seq]);
    const change = Number(severity !== 'none') - Number(before.some(({ level }) => level !== 'borderline'));
    await tx.run(
      `update edges set abusive = least(messages, greatest(0, abusive + $4))
       where author = $1 and target = any($2) and day = $3 and $4 <> 0`,
      [author, targetsOf(message), dayOf(sentAt.getTime()), change],
    );
    if (severity === 'none') return;
    await tx.run(
      `insert into attacks (message_seq, author, target, level, enforced, sent_at)
       select $1, $2, unnest($3::text[]), $4, $5, $6`,
      [seq, author, targetsOf(message), severity, enforced, sentAt],
    );
    if (change > 0) await tx.run('insert into unexamined_attacks values (false, $1) on conflict do nothing', [seq]);
  }

  /** One statement a batch. Edges are taken in sorted order, so two graders can wait for each other but never deadlock. */
  private async add(tx: Transaction, { graded }: GradedBatch): Promise<void> {
    const contacts = graded.flatMap(({ message, enforced }) => {
      const { seq, author, verdict, sentAt, history } = message;
      const day = dayOf(sentAt.getTime());
      const level = attackLevelOf(verdict);
      return targetsOf(message).map((target) =>
        level ? { author, target, day, level, seq, enforced, history, at: sentAt } : { author, target, day },
      );
    });
    if (contacts.length === 0) return;
    await tx.run(
      `with contact as (
         select * from json_to_recordset($1) as contact(
           author text collate "C", target text collate "C", day integer,
           level text, seq bigint, enforced boolean, history boolean, at timestamptz)
       ), attacked as (
         insert into attacks (message_seq, author, target, level, enforced, sent_at)
         select seq, author, target, level, enforced, at from contact where level is not null
       ), queued as (
         insert into unexamined_attacks select distinct history, seq from contact where level is not null
       )
       insert into edges (author, target, day, messages, abusive)
       select author, target, day, count(*), count(*) filter (where level <> 'borderline')
       from contact group by author, target, day order by author, target, day
       on conflict (author, target, day) do update
         set messages = edges.messages + excluded.messages, abusive = edges.abusive + excluded.abusive`,
      [JSON.stringify(contacts)],
    );
  }
}
