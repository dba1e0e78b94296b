import type { Severity, Span } from '@upstander/contracts';
import type { Token } from '@upstander/text';

/** What each of the papers' models scores, in the order of its outputs. */
export const HEADS = [
  'bullying',
  'toxic',
  'severeToxic',
  'insult',
  'threat',
  'identityAttack',
  'profanity',
  'sexual',
] as const;

export type Head = (typeof HEADS)[number];

export type Grade = Exclude<Severity, 'none'>;

export interface Evidence {
  readonly spans: readonly Span[];
  readonly matches?: string[];
}

export interface Reading {
  /** A raw score for each head. */
  readonly margins: ArrayLike<number>;
  /** Given by a model whose paper has its own rule for deciding and grading. */
  readonly severity?: Severity;
  /** Worked out only for the few messages that need it. */
  evidence(): Evidence;
}

/** The part of a model that a paper describes. Calibration and the verdict are the same for them all. */
export type Reader = (tokens: readonly Token[], text: string) => Reading;

/** Turns each head's margin into a probability (Platt scaling). */
export interface Calibration {
  readonly slopes: readonly number[];
  readonly intercepts: readonly number[];
  /** The score from which a message is bullying. */
  readonly threshold: number;
}

export function sigmoid(value: number): number {
  return 1 / (1 + Math.exp(-value));
}

/** Margins that a passage can only raise, so that a long text is as bad as its worst part. */
export function raise(margins: Float32Array, passage: ArrayLike<number>): void {
  for (let head = 0; head < margins.length; head++) margins[head] = Math.max(margins[head]!, passage[head]!);
}
