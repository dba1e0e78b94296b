import type { Verdict } from '@upstander/contracts';
import type { Ruling } from '@upstander/policy';
import type { MessageEntity } from '@upstander/storage';

/** A message on its way through the grader, which has no need of the text. */
export type Classified = Omit<MessageEntity, 'text' | 'fingerprint'> & { verdict: Verdict };

export interface Graded {
  message: Classified;
  ruling: Ruling;
  /** False while only observing: record, but act on nothing and tell no one. */
  enforced: boolean;
}
