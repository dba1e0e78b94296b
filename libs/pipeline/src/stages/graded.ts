import type { MessageKind, Verdict } from '@upstander/contracts';
import type { Strike } from '@upstander/enforcement';
import type { Ruling } from '@upstander/policy';

/** A message on its way through the grader, which has no need of the text. */
export interface Classified {
  seq: number;
  id: string;
  author: string;
  target: string | null;
  /** The first of `targetsOf(message)`. */
  aimedAt: string | null;
  mentions: string[] | null;
  thread: string | null;
  kind: MessageKind | null;
  audience: number | null;
  observe: boolean;
  history: boolean;
  sentAt: Date;
  receivedAt: Date;
  verdict: Verdict;
}

export interface Graded {
  message: Classified;
  ruling: Ruling;
  /** False while only observing: record, but act on nothing and tell no one. */
  enforced: boolean;
}

/** The strike that a message would count as, if it is bullying and aimed at someone. */
export function strikeFor(
  { seq, author, aimedAt, sentAt, verdict }: Classified,
  enforced: boolean,
): Strike | undefined {
  if (!verdict.bullying || aimedAt === null) return undefined;
  return { messageSeq: seq, author, target: aimedAt, enforced, sentAt };
}
