import { Injectable } from '@nestjs/common';
import { type PlaygroundResult, storable } from '@upstander/contracts';
import { advanceDraft, draftLevel, respond } from '@upstander/policy';
import { ActiveDetector } from '@upstander/scoring';
import { Policies } from './policies.service';

@Injectable()
export class Playground {
  constructor(
    private readonly detector: ActiveDetector,
    private readonly policies: Policies,
  ) {}

  /** What would become of a text from someone with no history. Nothing is stored. */
  async try(text: string, now: Date): Promise<PlaygroundResult> {
    const verdict = await this.detector.classify(storable(text));
    const { policy } = await this.policies.current();
    const { action, reasons } = respond({ verdict, sentAt: now, strikes: [] }, policy, now);
    const draft = advanceDraft(undefined, draftLevel(verdict, policy.drafts), policy.drafts, now);
    return {
      verdict,
      action,
      reasons,
      enforced: policy.enforce,
      draftAction: draft?.action ?? 'allow',
    };
  }
}
