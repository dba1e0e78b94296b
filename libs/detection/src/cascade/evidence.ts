import type { Attack } from '../frames/frame';
import { english } from '../grammar/english';
import { Break } from '../reading/breaks';
import { Person, type Reading } from '../reading/word';
import { cover, Scope, scopesOf } from './scopes';

export interface Finding {
  readonly kind: Attack['kind'];
  readonly severity: Attack['severity'];
  readonly certainty: Attack['certainty'];
  /** Its setting leaves a doubt, which nothing else may lift. */
  readonly isDoubted: boolean;
  readonly from: number;
  readonly to: number;
}

/** What the frames make of a text. */
export interface Evidence {
  /** The attacks that the author makes, as opposed to those they quote, deny or play at. */
  readonly findings: readonly Finding[];
  /** By word: 1 where it is quoted, denied or plainly harmless. */
  readonly excused: readonly number[];
  /** Where the addressee is said to be something, and that something begins. */
  readonly descriptions: readonly number[];
  readonly selfHarm: boolean;
  readonly isFriendly: boolean;
  readonly isPlay: boolean;
  readonly isReport: boolean;
}

const SUBJECT_REACH = 12;
const PAUSES = Break.Clause | Break.Sentence;
const FRIENDLY = Scope.laughter | Scope.affection;
const NOT_THE_AUTHORS = Scope.Reversed | Scope.Quoted | Scope.Recounted;
const EXCUSED = NOT_THE_AUTHORS | Scope.Denied | Scope.Harmless | Scope.Played;

/** Whether an attack stands in its setting, is left in doubt for a moderator, or is no attack. */
function standingOf(
  { kind, certainty, playful }: Attack,
  scope: number,
  lastScope: number,
): 'stands' | 'doubted' | 'falls' {
  const has = (flags: number): boolean => (scope & flags) !== 0;
  if (has(NOT_THE_AUTHORS) || has(lastScope & Scope.Harmless)) return 'falls';
  if (certainty === 'possible' && (lastScope & EXCUSED) !== 0) return 'falls';
  if (has(Scope.Hearsay) || (has(Scope.Denied) && kind === 'insult')) return 'doubted';
  // Someone who asks for help may be repeating what was said to them, in a way that no frame foresaw.
  if (has(Scope.helpSeeking) && certainty === 'sure') return 'doubted';
  if (has(Scope.realWorld)) return 'stands';
  if (!playful && kind === 'threat' && has(Scope.GameInSentence)) return has(FRIENDLY) ? 'falls' : 'doubted';
  if (!playful) return 'stands';
  if (kind === 'insult') return has(FRIENDLY) ? 'doubted' : 'stands';
  if (kind === 'threat' && has(Scope.GameInSentence)) return 'falls';
  if (kind === 'threat' && has(FRIENDLY) && (has(Scope.trivial) || certainty !== 'sure')) return 'falls';
  return has(FRIENDLY | Scope.trivial | Scope.game) ? 'doubted' : 'stands';
}

/** In "I should lie down and just die", what looks like an order has the author for its subject. */
function isOfAuthor({ words, breaks }: Reading, from: number, to: number): boolean {
  if (words.slice(from, to).some(({ person }) => person !== Person.None)) return false;
  for (
    let at = from - 1;
    at >= Math.max(0, from - SUBJECT_REACH) && (breaks[at + 1]! & Break.Sentence) === 0;
    at--
  ) {
    if ((breaks[at + 1]! & Break.Clause) !== 0 && at + 1 === from) return false;
    if (words[at]!.person !== Person.None) return words[at]!.person === Person.Author;
  }
  return false;
}

function findingOf(
  { kind, severity, certainty, playful }: Attack,
  isDoubted: boolean,
  from: number,
  to: number,
): Finding {
  if (!isDoubted) return { kind, severity, certainty, isDoubted, from, to };
  if (certainty === 'sure') return { kind, severity: 'medium', certainty: 'likely', isDoubted, from, to };
  return {
    kind,
    severity,
    certainty: playful && severity === 'low' ? 'possible' : certainty,
    isDoubted,
    from,
    to,
  };
}

/** If unmatched words follow a sure attack and may change its sense, the intent score must confirm it. */
function asRead(attack: Attack, reading: Reading, to: number): Attack {
  const runsOn =
    attack.certainty === 'sure' && (reading.breaks[to]! & PAUSES) === 0 && english().twistsAt(reading, to);
  return runsOn ? { ...attack, certainty: 'likely', severity: 'medium' } : attack;
}

export function gatherEvidence(reading: Reading): Evidence {
  const matches = english().frames.find(reading);
  const scopes = scopesOf(reading, matches);
  const findings: Finding[] = [];
  const descriptions: number[] = [];
  let selfHarm = false;
  for (const { meaning, from, to } of matches) {
    const scope = scopes[from]!;
    if (meaning.role === 'description' && (scope & EXCUSED) === 0) descriptions.push(to);
    else if (meaning.role === 'selfHarm') {
      selfHarm ||= (scope & (Scope.Reversed | Scope.Quoted)) === 0;
    } else if (meaning.role === 'attack') {
      const isOwn = meaning.kind === 'incitement' && isOfAuthor(reading, from, to);
      const standing = isOwn ? 'falls' : standingOf(meaning, scope, scopes[to - 1]!);
      if (standing !== 'falls')
        findings.push(findingOf(asRead(meaning, reading, to), standing === 'doubted', from, to));
      else if (meaning.certainty !== 'possible')
        cover(scopes, from, to, meaning.playful ? Scope.Played : Scope.Harmless);
    }
  }
  // Only now, so that words of despair can never excuse an attack among them.
  for (const { meaning, from, to } of matches)
    if (meaning.role === 'selfHarm') cover(scopes, from, to, Scope.Harmless);
  const all = scopes.reduce((flags, scope) => flags | scope, 0);
  return {
    findings,
    excused: scopes.map((scope) => ((scope & EXCUSED) === 0 ? 0 : 1)),
    descriptions,
    selfHarm,
    isFriendly: (all & FRIENDLY) !== 0,
    isPlay: (all & (Scope.game | FRIENDLY)) !== 0 && (all & Scope.realWorld) === 0,
    isReport: (all & Scope.Quoted) !== 0,
  };
}
