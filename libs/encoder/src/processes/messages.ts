import type { Verdict } from '@upstander/contracts';
import type { RuntimeName } from '../network/runtime';

/** The one argument of an encoder process, as JSON. */
export interface Setup {
  readonly folder: string;
  /** The model file of the word-based reader. */
  readonly words: string;
  readonly runtime: RuntimeName;
}

/** A process has at most one job in each lane, and works on the lowest first. */
export interface Job {
  readonly lane: number;
  readonly texts: readonly string[];
}

export type Reply =
  | { readonly type: 'ready' }
  | { readonly type: 'failed'; readonly part: 'runtime' | 'model'; readonly reason: string }
  | { readonly type: 'done'; readonly lane: number; readonly verdicts: Verdict[] };
