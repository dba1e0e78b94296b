import type { Attack } from '@upstander/network';

export type StoredAttack = Attack & { enforced: boolean };

export type AttackRow = Omit<StoredAttack, 'at'> & { sentAt: Date };

export function attackOf({ sentAt, ...attack }: AttackRow): StoredAttack {
  return { ...attack, at: sentAt.getTime() };
}

/** Held by whoever finds patterns, so that an episode is opened once however many graders run. */
export const PATTERNS_LOCK = 'patterns';
