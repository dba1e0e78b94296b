import type { Attack, Meaning } from '../frames/frame';
import { english } from '../grammar/english';
import type { FrameMatch } from '../grammar/frame-index';
import { Break } from '../reading/breaks';
import type { Reading } from '../reading/word';

export interface Finding extends Attack {
  readonly from: number;
  readonly to: number;
}

/** What the frames make of a text. */
export interface Evidence {
  /** The attacks that the author makes, as opposed to those they quote, deny or play at. */
  readonly findings: readonly Finding[];
  /** By word: 1 where it is quoted, denied or plainly harmless. */
  readonly excused: Uint8Array;
  /** Where the addressee is said to be something, and that something begins. */
  readonly descriptions: readonly number[];
  readonly selfHarm: boolean;
  readonly isFriendly: boolean;
  readonly isReport: boolean;
}

type Role = Meaning['role'];

/** How many words away a cue still bears on a frame. */
const CUE_REACH = 25;
const LONGEST_DENIAL = 12;
const LONGEST_QUOTATION = 40;
const PAUSES = Break.Clause | Break.Sentence;
const Scope = { Denied: 1, Quoted: 2, Hearsay: 4, Harmless: 8 } as const;

/** Where each kind of cue stands, to ask in constant time whether one is near. */
class Cues {
  private readonly near = new Map<Role, Uint8Array>();

  constructor(private readonly length: number) {}

  add(role: Role, from: number, to: number): void {
    let marks = this.near.get(role);
    if (!marks) this.near.set(role, (marks = new Uint8Array(this.length + 1)));
    marks.fill(1, Math.max(0, from - CUE_REACH), to + CUE_REACH);
  }

  isNear(role: Role, at: number): boolean {
    return this.near.get(role)?.[at] === 1;
  }

  has(role: Role): boolean {
    return this.near.has(role);
  }
}

/** A denial covers its clause. */
function endOfDenial({ words, breaks }: Reading, from: number): number {
  let to = from;
  const isOpen = (): boolean =>
    (breaks[to]! & PAUSES) === 0 || (to === from && (breaks[to]! & Break.Quote) !== 0);
  while (to < words.length && to < from + LONGEST_DENIAL && isOpen() && words[to]!.text !== 'but') to++;
  return to;
}

/** A quotation runs to its closing mark; with no marks, to the end of the sentence or a turn such as "but". */
function endOfQuotation({ words, breaks }: Reading, from: number): { to: number; isMarked: boolean } {
  const limit = Math.min(words.length, from + LONGEST_QUOTATION);
  const opening = [0, 1, 2, 3]
    .map((step) => from + step)
    .find((at) => at < limit && (breaks[at]! & Break.Quote) !== 0);
  let to = opening === undefined ? from : opening + 1;
  if (opening !== undefined) {
    while (to < limit && (breaks[to]! & Break.Quote) === 0) to++;
    return { to, isMarked: true };
  }
  while (
    to < limit &&
    (breaks[to]! & Break.Sentence) === 0 &&
    !['but', 'so', 'anyway'].includes(turnAt(words, to))
  )
    to++;
  return { to, isMarked: false };
}

/** "So" turns the sentence in "so I will", and not in "so ugly". */
function turnAt(words: Reading['words'], at: number): string {
  const { text } = words[at]!;
  return text === 'so' && words[at + 1]?.person === 0 ? '' : text;
}

function cover(scopes: Uint8Array, from: number, to: number, scope: number): void {
  for (let at = from; at < to; at++) scopes[at]! |= scope;
}

function scopesOf(reading: Reading, matches: readonly FrameMatch<Meaning>[], cues: Cues): Uint8Array {
  const scopes = new Uint8Array(reading.words.length);
  for (const { meaning, from, to } of matches) {
    const { role } = meaning;
    if (role === 'harmless') cover(scopes, from, to, Scope.Harmless);
    else if (role === 'denial') cover(scopes, to, endOfDenial(reading, to), Scope.Denied);
    else if ((role === 'quotation' || role === 'hearsay') && !cues.isNear('endorsement', to)) {
      const quotation = endOfQuotation(reading, to);
      const isTold = role === 'quotation' || quotation.isMarked || cues.isNear('helpSeeking', to);
      // The last word of "he told me I" belongs to what was said.
      cover(scopes, to - 1, quotation.to, isTold ? Scope.Quoted : Scope.Hearsay);
    }
  }
  return scopes;
}

/** What is left of an attack once its setting is weighed: itself, a doubt for a moderator, or nothing. */
function inContext(finding: Finding, scope: number, cues: Cues, isLaughing: boolean): Finding | undefined {
  if ((scope & (Scope.Denied | Scope.Quoted)) !== 0) return undefined;
  const doubtful: Finding =
    finding.certainty === 'sure' ? { ...finding, severity: 'medium', certainty: 'likely' } : finding;
  if ((scope & Scope.Hearsay) !== 0) return doubtful;
  if (!finding.playful || cues.isNear('realWorld', finding.from)) return finding;
  if (finding.kind === 'insult') return isLaughing ? { ...finding, certainty: 'possible' } : finding;
  const isTrivial = finding.kind === 'threat' && cues.isNear('trivial', finding.from);
  if (finding.kind === 'threat' && cues.isNear('game', finding.from)) return undefined;
  if (isLaughing && (isTrivial || finding.certainty !== 'sure')) return undefined;
  return isLaughing || isTrivial || cues.isNear('game', finding.from) ? doubtful : finding;
}

export function gatherEvidence(reading: Reading): Evidence {
  const matches = english().frames.find(reading);
  const cues = new Cues(reading.words.length);
  reading.breaks.forEach((signs, at) => {
    if ((signs & Break.Laughter) !== 0) cues.add('laughter', at, at);
    if ((signs & Break.Warmth) !== 0) cues.add('affection', at, at);
  });
  for (const { meaning, from, to } of matches)
    if (CUE_ROLES.has(meaning.role)) cues.add(meaning.role, from, to);
  const scopes = scopesOf(reading, matches, cues);

  const findings: Finding[] = [];
  const descriptions: number[] = [];
  let selfHarm = false;
  for (const { meaning, from, to } of matches) {
    const scope = scopes[from]!;
    if (meaning.role === 'description' && scope === 0) descriptions.push(to);
    else if (meaning.role === 'selfHarm') {
      selfHarm ||= (scope & (Scope.Denied | Scope.Quoted)) === 0;
      cover(scopes, from, to, Scope.Harmless);
    } else if (meaning.role === 'attack') {
      const isHarmless =
        (scopes[to - 1]! & Scope.Harmless) !== 0 &&
        (meaning.certainty === 'possible' || (scope & Scope.Harmless) !== 0);
      const isLaughing = cues.isNear('laughter', from) || cues.isNear('affection', from);
      const finding = isHarmless ? undefined : inContext({ ...meaning, from, to }, scope, cues, isLaughing);
      if (finding) findings.push(finding);
      else cover(scopes, from, to, Scope.Harmless);
    }
  }
  const excused = scopes.map((scope) => ((scope & ~Scope.Hearsay) !== 0 ? 1 : 0));
  const isFriendly = cues.has('laughter') || cues.has('affection');
  return {
    findings,
    excused,
    descriptions,
    selfHarm,
    isFriendly,
    isReport: scopes.some((scope) => (scope & Scope.Quoted) !== 0),
  };
}

const CUE_ROLES = new Set<Role>([
  'helpSeeking',
  'endorsement',
  'game',
  'realWorld',
  'trivial',
  'laughter',
  'affection',
]);
