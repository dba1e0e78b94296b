import type { AbuseKind, Action, Policy, Verdict } from '@upstander/contracts';
import { HOUR_MS } from './durations';
import { countStrikes } from './strikes';

export interface Circumstances {
  verdict: Pick<Verdict, 'bullying' | 'score' | 'severity' | 'kinds' | 'selfHarm' | 'trusted' | 'graveTo'>;
  sentAt: Date;
  /** When this author's other bullying messages to the same person were sent. */
  strikes: readonly Date[];
}

/** What the policy calls for. Whether it is carried out is up to `policy.enforce`. */
export interface Ruling {
  action: Action;
  /** Present for a sanction only: the end of a suspension, or null for a ban. */
  until?: Date | null;
  /** Shown to the author as they stand, so they say nothing of anyone's state of mind or who else is involved. */
  reasons: string[];
}

const KIND_WORDS: Record<AbuseKind, string> = {
  insult: 'an insult',
  threat: 'a threat',
  incitement: 'urging someone to harm themselves',
  blackmail: 'blackmail',
  exclusion: 'shutting someone out',
  identity: 'an attack on who someone is',
  sexual: 'sexual harassment',
  doxxing: 'exposing someone’s private details',
  rumour: 'spreading a rumour',
};

const FOUND_ALONE = {
  words: 'Only the word-based reader found it this serious, and the encoder did not, so a moderator decides.',
  encoder:
    'Only the encoder found it this serious, and the word-based reader did not, so a moderator decides.',
};

const list = new Intl.ListFormat('en-GB');

function finding({ severity, kinds }: Circumstances['verdict']): string {
  const found = kinds.length > 0 ? `: ${list.format(kinds.map((kind) => KIND_WORDS[kind]))}` : '';
  return `The message looks like bullying of ${severity} severity${found}.`;
}

function whyNotActAlone(verdict: Circumstances['verdict'], policy: Policy): string | undefined {
  if (!verdict.trusted) return 'No model is trusted to sanction in this language, so a moderator decides.';
  if (verdict.selfHarm) return 'The author may need help too, so a moderator decides.';
  const [reader, second] = verdict.graveTo ?? [];
  // A confidence of 0 asks for no gate at all.
  if (reader && !second && policy.confidence > 0) return FOUND_ALONE[reader];
  if (verdict.score < policy.confidence)
    return 'The detector is not sure enough to act alone, so a moderator decides.';
  return undefined;
}

function respondToLow({ verdict, strikes, sentAt }: Circumstances, policy: Policy): Ruling {
  const { count, days } = policy.strikes;
  const reached = countStrikes(strikes, sentAt, days);
  if (reached < count) return { action: 'reflect', reasons: [finding(verdict)] };
  const repetition = `It makes ${reached} hurtful messages to the same person within ${days} days, so a moderator decides.`;
  return { action: 'review', reasons: [finding(verdict), repetition] };
}

export function respond(circumstances: Circumstances, policy: Policy, now: Date): Ruling {
  const { verdict } = circumstances;
  if (!verdict.bullying) return { action: 'allow', reasons: [] };
  if (verdict.score < policy.respondAt) {
    return { action: 'allow', reasons: ['The score is under the threshold that the policy responds at.'] };
  }
  if (verdict.severity !== 'medium' && verdict.severity !== 'high')
    return respondToLow(circumstances, policy);

  const found = finding(verdict);
  const doubt = whyNotActAlone(verdict, policy);
  if (doubt) return { action: 'review', reasons: [found, doubt] };
  if (verdict.severity === 'high') {
    return {
      action: 'ban',
      until: null,
      reasons: [found, 'High severity means a ban until a moderator decides.'],
    };
  }
  return {
    action: 'suspend',
    until: new Date(now.getTime() + policy.suspensionHours * HOUR_MS),
    reasons: [
      found,
      `Medium severity means a ${policy.suspensionHours}-hour suspension, which a moderator reviews.`,
    ],
  };
}
