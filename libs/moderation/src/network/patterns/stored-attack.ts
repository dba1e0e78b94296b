import type { Attack } from '@upstander/network';

export type StoredAttack = Attack & { enforced: boolean };

/** The columns of `attacks` as a `StoredAttack`. */
export const ATTACK_COLUMNS = `attacks.message_seq, attacks.author, attacks.target, attacks.level, attacks.enforced,
  (extract(epoch from attacks.sent_at) * 1000)::bigint as at`;

/** Held by whoever finds patterns, so that an episode is opened once however many graders run. */
export const PATTERNS_LOCK = 'patterns';
