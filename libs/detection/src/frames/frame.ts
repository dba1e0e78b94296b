import type { AbuseKind, Severity } from '@upstander/contracts';

/** How sure a frame is. Only a `sure` one can pass the gate that lets a sanction apply without a moderator. */
export type Certainty = 'possible' | 'likely' | 'sure';

export interface Attack {
  readonly role: 'attack';
  readonly kind: AbuseKind;
  readonly severity: Exclude<Severity, 'none'>;
  readonly certainty: Certainty;
  /** Players and friends say this too, so a game or a joke can explain it. */
  readonly playful?: boolean;
}

/** Something nearby that changes how an attack reads. `endorsement` is the author agreeing with what they quote. */
export type Cue = 'helpSeeking' | 'endorsement' | 'game' | 'realWorld' | 'trivial' | 'laughter' | 'affection';

export type Meaning =
  | Attack
  | { readonly role: 'cue'; readonly cue: Cue }
  | { readonly role: 'selfHarm' }
  /** The words matched hurt nobody. */
  | { readonly role: 'harmless' }
  /** What follows describes the addressee. */
  | { readonly role: 'description' }
  /** What follows in the clause is denied or supposed. */
  | { readonly role: 'denial' }
  /** What follows was said to the author: in their own words, or word for word. */
  | { readonly role: 'retelling' | 'quotation' }
  /** The sentence before was said to the author. */
  | { readonly role: 'attribution' }
  /** What follows was said by someone else, to whom is unclear. */
  | { readonly role: 'hearsay' };

/** One kind of wording, and what it means. */
export interface Frame {
  readonly name: string;
  /** A short text that the pattern matches. */
  readonly example: string;
  readonly meaning: Meaning;
  /** In the notation of `grammar/notation.ts`. Each top-level alternative is matched separately. */
  readonly pattern: string;
}

export function attack(
  kind: AbuseKind,
  severity: Attack['severity'],
  certainty: Certainty,
  { playful = false } = {},
): Attack {
  return { role: 'attack', kind, severity, certainty, playful };
}
