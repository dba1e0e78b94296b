import { Injectable } from '@nestjs/common';
import type { Policy } from '@upstander/contracts';
import { respond, targetsOf } from '@upstander/policy';
import { Database, type Transaction } from '@upstander/storage';
import { Policies } from '../policies/policies.service';
import { Metrics } from '../runtime';
import { Backlog } from './backlog.service';
import type { Ring } from './doorbell';
import { Enforcement } from './enforcement.service';
import type { Classified, Graded } from './graded';
import { GradingFollowers, type GradedBatch } from './grading-followers';
import { StrikeBook, strikeFor } from './strike-book';

function isEnforced(message: Classified, policy: Policy): boolean {
  return policy.enforce && !message.observe;
}

function rule(message: Classified, strikes: StrikeBook, policy: Policy, now: Date): Graded {
  const enforced = isEnforced(message, policy);
  const strike = strikeFor(message, enforced);
  const earlier = strikes.like(strike).map(({ sentAt }) => sentAt);
  const ruling = respond({ verdict: message.verdict, sentAt: message.sentAt, strikes: earlier }, policy, now);
  if (strike && ruling.action !== 'allow') strikes.add(strike);
  return { message, ruling, enforced };
}

/** Gives each classified message its one response. Leaving the backlog and every effect commit together. */
@Injectable()
export class Grading {
  constructor(
    private readonly database: Database,
    private readonly policies: Policies,
    private readonly backlog: Backlog,
    private readonly enforcement: Enforcement,
    private readonly followers: GradingFollowers,
    private readonly metrics: Metrics,
  ) {}

  async answer({ seqs }: Ring): Promise<void> {
    await this.backlog.isolating(seqs, (part) => this.grade(part));
  }

  private async grade(seqs: number[]): Promise<void> {
    const { policy, version } = await this.policies.current();
    await this.database.transaction(async (tx) => {
      const messages = await this.take(tx, seqs);
      if (messages.length === 0) return;

      const troubling = messages.filter(({ verdict }) => verdict.bullying || verdict.selfHarm);
      await tx.lockPeople(troubling.flatMap((message) => [message.author, ...targetsOf(message)]));
      const candidates = troubling.flatMap(
        (message) => strikeFor(message, isEnforced(message, policy)) ?? [],
      );
      const strikes = await StrikeBook.open(tx, candidates, policy.strikes.days);

      const now = new Date();
      const batch = { graded: messages.map((message) => rule(message, strikes, policy, now)), policy, now };
      await this.storeResponses(tx, batch, version);
      await strikes.save(tx);
      await this.enforcement.carryOut(tx, batch, strikes);
      await this.followers.follow(tx, batch);
      tx.afterCommit(() => this.count(batch));
    });
  }

  /** Whoever deletes a message from the backlog grades it, so a job that runs twice finds nothing the second time. */
  private async take(tx: Transaction, seqs: number[]): Promise<Classified[]> {
    const taken = await tx.one<{ seqs: number[] }>(
      `with taken as (
         delete from backlog where message_seq = any(array(
           select message_seq from backlog
           where message_seq = any(array(select message_seq from verdicts where message_seq = any($1)))
             and set_aside_at is null
           for update skip locked
         )) returning message_seq
       )
       select to_json(array(select message_seq from taken)) as seqs`,
      [seqs],
    );
    // A statement of its own: the one above would not see an erasure that ended while it ran.
    return tx.rows(
      `select seq, id, author, target, aimed_at as "aimedAt", mentions, thread, kind, audience, observe, history,
              sent_at as "sentAt", received_at as "receivedAt",
              (select verdict from verdicts where message_seq = seq)
       from messages where seq = any($1) order by seq`,
      [taken.seqs],
    );
  }

  private async storeResponses(
    tx: Transaction,
    { graded, now }: GradedBatch,
    policyVersion: number,
  ): Promise<void> {
    await tx.run(
      `insert into responses (message_seq, action, enforced, until, reasons, policy_version, decided_at)
       select *, $2, $3 from json_to_recordset($1)
         as response(seq bigint, action text, enforced boolean, until timestamptz, reasons text[])`,
      [
        JSON.stringify(
          graded.map(({ message, ruling, enforced }) => ({ seq: message.seq, enforced, ...ruling })),
        ),
        policyVersion,
        now,
      ],
    );
  }

  private count({ graded }: GradedBatch): void {
    const now = Date.now();
    for (const { message, ruling, enforced } of graded) {
      this.metrics.responses.inc({ action: ruling.action, enforced: String(enforced) });
      if (!message.history) this.metrics.decisionTime.observe((now - message.receivedAt.getTime()) / 1000);
    }
  }
}
