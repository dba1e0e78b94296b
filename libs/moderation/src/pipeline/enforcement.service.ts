import { Injectable } from '@nestjs/common';
import type { Policy } from '@upstander/contracts';
import { DAY_MS } from '@upstander/policy';
import type { Transaction } from '@upstander/storage';
import { CaseOpener, type Concern } from '../cases/case-opener';
import { EventLog } from '../events/event-log';
import { Sanctions } from '../sanctions/sanctions.service';
import type { Classified, Graded } from './graded';
import type { GradedBatch } from './grading-followers';
import { strikeFor, type StrikeBook } from './strike-book';

const MOST_EARLIER_STRIKES_SHOWN = 20;

function concernFor(
  { author, aimedAt, verdict }: Classified,
  source: Concern['source'],
  messageSeqs: number[],
): Concern {
  return { author, target: aimedAt, source, severity: verdict.severity, score: verdict.score, messageSeqs };
}

/** Carries out rulings: prompts, cases and sanctions. */
@Injectable()
export class Enforcement {
  constructor(
    private readonly cases: CaseOpener,
    private readonly sanctions: Sanctions,
    private readonly events: EventLog,
  ) {}

  async carryOut(tx: Transaction, { graded, policy, now }: GradedBatch, strikes: StrikeBook): Promise<void> {
    const prompted: Classified[] = [];
    for (const one of graded) {
      if (!one.enforced || one.ruling.action === 'allow') continue;
      if (one.ruling.action === 'suspend' || one.ruling.action === 'ban') {
        await this.sanction(tx, one, now);
        continue;
      }
      if (one.ruling.action === 'review') await this.hold(tx, one.message, strikes, policy);
      else prompted.push(one.message);
      this.prompt(tx, one.message, policy);
    }
    await this.cases.joinOpen(tx, prompted);
  }

  private prompt(tx: Transaction, { id, author, audience, verdict }: Classified, policy: Policy): void {
    this.events.publish(tx, 'prompt.issued', {
      userId: author,
      messageId: id,
      severity: verdict.severity,
      spans: verdict.spans,
      audience,
      waitSeconds: policy.drafts.waitSeconds,
    });
  }

  /** Repetition can only be judged with the earlier messages at hand, so they join the case. */
  private async hold(
    tx: Transaction,
    message: Classified,
    strikes: StrikeBook,
    policy: Policy,
  ): Promise<void> {
    const repeated = message.verdict.severity === 'low' ? strikes.like(strikeFor(message, true)) : [];
    const near = repeated
      .filter(
        ({ sentAt }) => Math.abs(sentAt.getTime() - message.sentAt.getTime()) <= policy.strikes.days * DAY_MS,
      )
      .slice(-MOST_EARLIER_STRIKES_SHOWN)
      .map(({ messageSeq }) => messageSeq);
    await this.cases.raise(tx, concernFor(message, 'held', [message.seq, ...near]));
  }

  private async sanction(tx: Transaction, { message, ruling }: Graded, now: Date): Promise<void> {
    const caseId = await this.cases.raise(tx, concernFor(message, 'sanction', [message.seq]));
    const { until = null, reasons } = ruling;
    await this.sanctions.apply(tx, { person: message.author, until, reasons, caseId, message }, now);
  }
}
