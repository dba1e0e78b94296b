import type { DraftAction, DraftEnding, DraftLevel, DraftRules, Verdict } from '@upstander/contracts';

/** All that is kept of a prompted draft. It holds no score, which would be enough to test a guess at the text. */
export interface DraftState {
  action: Exclude<DraftAction, 'allow'>;
  /** Whether it has been severe, and so has had its one refusal. */
  refused: boolean;
  readyAt: Date;
}

export function draftLevel({ score, bullying, selfHarm }: Verdict, rules: DraftRules): DraftLevel {
  // A cry for help must not be held up, nor its author told that it hurts people.
  if (selfHarm && !bullying) return 'harmless';
  if (score < rules.confirmAt) return 'harmless';
  return score <= rules.reviseAbove ? 'mild' : 'severe';
}

/**
 * Huang et al.'s flow chart, with Sugandhi et al.'s wait. Undefined means that the draft may go as it is.
 * An edit keeps its place in the wait, unless it turns severe: time served for a mild text buys nothing worse.
 */
export function advanceDraft(
  draft: DraftState | undefined,
  level: DraftLevel,
  rules: DraftRules,
  now: Date,
): DraftState | undefined {
  if (level === 'harmless') return undefined;
  const readyAt = new Date(now.getTime() + rules.waitSeconds * 1000);
  if (level === 'mild') return { refused: false, readyAt, ...draft, action: 'confirm' };
  return draft?.refused ? { ...draft, action: 'warn' } : { action: 'revise', refused: true, readyAt };
}

export function draftWaitSeconds(draft: DraftState, now: Date): number {
  return Math.max(0, Math.ceil((draft.readyAt.getTime() - now.getTime()) / 1000));
}

/** What the author's choice comes to, or why it is not open to them yet. */
export function endDraft(
  draft: DraftState,
  choice: 'send' | 'drop',
  now: Date,
): DraftEnding | 'must-revise' | 'must-wait' {
  if (choice === 'drop') return { result: 'dropped', covered: false };
  if (draft.action === 'revise') return 'must-revise';
  if (draftWaitSeconds(draft, now) > 0) return 'must-wait';
  if (draft.action === 'warn') return { result: 'unchanged', covered: true };
  return { result: draft.refused ? 'softened' : 'unchanged', covered: false };
}
