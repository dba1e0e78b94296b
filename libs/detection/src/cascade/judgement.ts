import { type AbuseKind, type Attributes, SEVERITIES, type Severity } from '@upstander/contracts';
import { Group, isHurtful, isInsult, Opens, Person, type Reading, type Word } from '../reading/word';
import { rounded } from './blend';
import type { Thresholds } from './cascade-model';
import type { Estimate } from './estimator';
import type { Evidence, Finding } from './evidence';

export interface Judgement {
  readonly score: number;
  readonly severity: Severity;
  readonly kinds: AbuseKind[];
}

/** Scores from here up need a frame: the default policy acts alone at 0.9. */
const MOST_UNFRAMED = 0.89;
/** Below the score at which a draft is questioned. */
const MOST_EXCUSED = 0.165;
const SURE_FLOOR = 0.93;
/** Above the score at which a draft is refused. */
const GRAVE_FLOOR = 0.45;
/** Swearing is not bullying, so without an insult the SVM must be surer. */
const NEEDED = { insult: 0, coarseness: 0.45, none: 0.65 } as const;
const HEAVY_PILE = 3;
const EXTREME_PILE = 6;
const EXTREME_SEVERITY = 0.75;
const FALLBACK_VALENCE = -2;

/** Keeps the order of scores while bringing them all under `most`. */
function squeeze(score: number, most: number): number {
  const knee = most * 0.85;
  return score <= knee ? score : knee + ((most - knee) * (score - knee)) / (most - knee + (score - knee));
}

/** The AFINN fallback, limited to a negative word that the addressee is said to be. */
function isDisparaging({ words, breaks }: Reading, { descriptions, isFriendly }: Evidence): boolean {
  // "Fired" or "suffering" is what happens to someone, not what they are.
  const isTrait = (word: Word | undefined): boolean =>
    word !== undefined && word.valence <= FALLBACK_VALENCE && !/(?:ed|ing)$/.test(word.text);
  const endsClause = (at: number): boolean => breaks[at + 1] !== 0 || words[at + 1]?.opens === Opens.Always;
  return !isFriendly && descriptions.some((at) => isTrait(words[at]) && endsClause(at));
}

type Grounds = 'insult' | 'coarseness' | 'none' | 'excused';

/** What right the author's own words give the SVM to flag. */
function groundsOf({ words }: Reading, { excused, findings, selfHarm }: Evidence): Grounds {
  if (findings.some(({ kind }) => kind === 'insult')) return 'insult';
  const own = words.filter((_, at) => excused[at] === 0);
  const hasPerson = own.some(({ person }) => person === Person.Addressee || person === Person.Third);
  if (
    own.some((word) => isInsult(word) && word.group <= (hasPerson ? Group.PlainAdjective : Group.PlainNoun))
  )
    return 'insult';
  const hasExcuse = words.some(
    (word, at) => excused[at] === 1 && isHurtful(word) && word.group !== Group.Swear,
  );
  if (own.some((word) => isHurtful(word) && (hasPerson || !(hasExcuse || isInsult(word)))) && !selfHarm)
    return 'coarseness';
  // The corpus is full of identities used as taunts, but to name one is no ground.
  const namesIdentity = own.some(({ group }) => group === Group.Identity) && !own.some(isHurtful);
  return hasExcuse || selfHarm || namesIdentity ? 'excused' : 'none';
}

/** Lowers scores so that only those from `needed` up still reach the threshold, and keeps their order. */
function demand(score: number, needed: number, threshold: number): number {
  const knee = threshold / 2;
  if (needed <= threshold) return squeeze(score, MOST_UNFRAMED);
  if (score <= knee) return score;
  if (score < needed) return knee + (knee * (score - knee)) / (needed - knee);
  return threshold + ((MOST_UNFRAMED - threshold) * (score - needed)) / (1 - needed);
}

function scoreOf(
  reading: Reading,
  evidence: Evidence,
  attacks: readonly Finding[],
  { bullying, pile }: Estimate,
  threshold: number,
  ownBullying: () => number,
): number {
  if (
    attacks.some(({ certainty }) => certainty === 'sure') ||
    (pile >= HEAVY_PILE && bullying >= 0.5 && !evidence.isFriendly)
  ) {
    return SURE_FLOOR + (0.999 - SURE_FLOOR) * bullying;
  }
  if (attacks.length > 0) {
    const floor = attacks.some(({ severity }) => severity !== 'low')
      ? Math.max(GRAVE_FLOOR, threshold)
      : threshold;
    return squeeze(Math.max(bullying, floor + bullying / 2), MOST_UNFRAMED);
  }
  if (bullying < threshold / 5) return bullying;
  if (isDisparaging(reading, evidence)) return squeeze(Math.max(bullying, threshold), MOST_UNFRAMED);
  const grounds = groundsOf(reading, evidence);
  if (grounds === 'excused' || (grounds === 'none' && bullying < NEEDED.none))
    return squeeze(bullying, MOST_EXCUSED);
  const needed = Math.max(NEEDED[grounds], threshold);
  const restsOnExcused = bullying >= needed && evidence.excused.includes(1) && ownBullying() < needed * 0.8;
  return restsOnExcused ? squeeze(bullying, threshold * 0.95) : demand(bullying, needed, threshold);
}

function severityOf(attacks: readonly Finding[], estimate: Estimate, thresholds: Thresholds): Severity {
  let level = estimate.pile >= HEAVY_PILE || estimate.severity >= thresholds.medium ? 2 : 1;
  if (estimate.pile >= EXTREME_PILE && estimate.severity >= EXTREME_SEVERITY) level = 3;
  for (const { severity } of attacks) level = Math.max(level, SEVERITIES.indexOf(severity));
  return SEVERITIES[level]!;
}

function kindsOf(
  { words }: Reading,
  attacks: readonly Finding[],
  { identityAttack, sexual }: Attributes,
): AbuseKind[] {
  const kinds = new Set(attacks.map(({ kind }) => kind));
  if (identityAttack >= 0.7 && words.some(({ group }) => group === Group.Identity || group === Group.Slur))
    kinds.add('identity');
  if (sexual >= 0.7) kinds.add('sexual');
  return kinds.size > 0 ? [...kinds] : ['insult'];
}

/** Frames set a floor under the score, and the lack of anything aimed at anyone sets a ceiling. */
export function judge(
  reading: Reading,
  evidence: Evidence,
  estimate: Estimate,
  thresholds: Thresholds,
  ownBullying: () => number,
): Judgement {
  const attacks = evidence.findings.filter(({ certainty }) => certainty !== 'possible');
  const score = rounded(scoreOf(reading, evidence, attacks, estimate, thresholds.bullying, ownBullying));
  if (score < thresholds.bullying) return { score, severity: 'none', kinds: [] };
  const isFallback = attacks.length === 0 && estimate.bullying < thresholds.bullying;
  return {
    score,
    severity: isFallback ? 'low' : severityOf(attacks, estimate, thresholds),
    kinds: kindsOf(reading, attacks, estimate.attributes),
  };
}
