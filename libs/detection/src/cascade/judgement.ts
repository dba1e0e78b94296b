import { type AbuseKind, type Attributes, SEVERITIES, type Severity } from '@upstander/contracts';
import { Break } from '../reading/breaks';
import { Group, isHurtful, isInsult, Person, type Reading } from '../reading/word';
import type { Thresholds } from './cascade-model';
import type { Evidence, Finding } from './evidence';

/** What the statistical models make of a text. */
export interface Estimate {
  readonly bullying: number;
  readonly severity: number;
  readonly attributes: Attributes;
  /** The most abuse heaped up in any one passage. */
  readonly pile: number;
}

export interface Judgement {
  readonly score: number;
  readonly severity: Severity;
  readonly kinds: AbuseKind[];
}

/** Scores from here up need a frame: the default policy acts alone at 0.9. */
const MOST_UNFRAMED = 0.89;
/** Below the score at which a draft is questioned. */
const MOST_EXCUSED = 0.16;
const FLOORS = { sure: 0.93, likely: 0.5 } as const;
const HEAVY_PILE = 3;
const EXTREME_PILE = 7;
const FALLBACK_VALENCE = -2;

/** Keeps the order of scores while bringing them all under `most`. */
function squeeze(score: number, most: number): number {
  const knee = most * 0.75;
  return score <= knee ? score : knee + ((most - knee) * (score - knee)) / (1 - knee);
}

/** The AFINN fallback, limited to a negative word that the addressee is said to be. */
function isDisparaging({ words, breaks }: Reading, { descriptions, isFriendly }: Evidence): boolean {
  const endsClause = (at: number): boolean => breaks[at + 1] !== 0 || words[at + 1]?.isOpener === true;
  return (
    !isFriendly && descriptions.some((at) => (words[at]?.valence ?? 0) <= FALLBACK_VALENCE && endsClause(at))
  );
}

/** Whether the words give the SVM any right to flag: something hurtful that is the author's own, and someone to hurt. */
function groundsOf({ words, breaks }: Reading, { excused, findings }: Evidence): 'some' | 'none' | 'excused' {
  if (findings.length > 0) return 'some';
  let isExcused = false;
  let hasPerson = false;
  let hasHurt = false;
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    if ((breaks[at]! & Break.Sentence) !== 0) hasPerson = hasHurt = false;
    if (excused[at] === 1) isExcused ||= isHurtful(word);
    else if (word.group === Group.Slur || word.group === Group.HarshNoun) return 'some';
    else if (isHurtful(word)) hasHurt = true;
    else if (word.person === Person.Addressee || word.person === Person.Third) hasPerson = true;
    if (hasHurt && hasPerson) return 'some';
  }
  return isExcused && !words.some((word, at) => excused[at] === 0 && isInsult(word)) ? 'excused' : 'none';
}

function scoreOf(
  reading: Reading,
  evidence: Evidence,
  attacks: readonly Finding[],
  estimate: Estimate,
  threshold: number,
): number {
  const { bullying } = estimate;
  if (attacks.length > 0) {
    const isSure =
      attacks.some(({ certainty }) => certainty === 'sure') ||
      (estimate.pile >= HEAVY_PILE && !evidence.isFriendly);
    if (isSure) return FLOORS.sure + (1 - FLOORS.sure) * bullying * 0.95;
    const score = Math.max(bullying, FLOORS.likely + 0.3 * bullying);
    return estimate.pile >= 2.5 ? score : squeeze(score, MOST_UNFRAMED);
  }
  if (isDisparaging(reading, evidence) && bullying >= threshold / 3)
    return squeeze(Math.max(bullying, threshold), MOST_UNFRAMED);
  const grounds = groundsOf(reading, evidence);
  if (grounds === 'some') return squeeze(bullying, MOST_UNFRAMED);
  return squeeze(bullying, grounds === 'excused' || evidence.selfHarm ? MOST_EXCUSED : threshold * 0.99);
}

function severityOf(attacks: readonly Finding[], estimate: Estimate, thresholds: Thresholds): Severity {
  let level = estimate.pile >= HEAVY_PILE || estimate.severity >= thresholds.medium ? 2 : 1;
  if (estimate.pile >= EXTREME_PILE && estimate.attributes.severeToxic >= 0.5) level = 3;
  for (const { severity } of attacks) level = Math.max(level, SEVERITIES.indexOf(severity));
  return SEVERITIES[level]!;
}

function kindsOf(attacks: readonly Finding[], { identityAttack, sexual }: Attributes): AbuseKind[] {
  const kinds = new Set(attacks.map(({ kind }) => kind));
  if (identityAttack >= 0.7) kinds.add('identity');
  if (sexual >= 0.7) kinds.add('sexual');
  return kinds.size > 0 ? [...kinds] : ['insult'];
}

/** Frames set a floor under the score, and the lack of anything aimed at anyone sets a ceiling. */
export function judge(
  reading: Reading,
  evidence: Evidence,
  estimate: Estimate,
  thresholds: Thresholds,
): Judgement {
  const attacks = evidence.findings.filter(({ certainty }) => certainty !== 'possible');
  const score = scoreOf(reading, evidence, attacks, estimate, thresholds.bullying);
  if (score < thresholds.bullying) return { score, severity: 'none', kinds: [] };
  const isFallback = attacks.length === 0 && estimate.bullying < thresholds.bullying;
  return {
    score,
    severity: isFallback ? 'low' : severityOf(attacks, estimate, thresholds),
    kinds: kindsOf(attacks, estimate.attributes),
  };
}
