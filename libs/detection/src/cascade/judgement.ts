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

/** A sure frame reaches the 0.9 from which the default policy acts alone: "I will slit your throat". */
const SURE_FLOOR = 0.93;
/** Even "go kill yourself, you worthless freak" is not scored as certain. */
export const SURE_CEILING = 0.999;
/** This many insults count as a sure frame of medium severity: "you are a stupid ugly worthless bitch". */
const HEAVY_PILE = 3;
/** They do so only if the SVM gives this chance of bullying, as it does to "you stupid ugly loser". */
const HEAVY_PILE_CHANCE = 0.5;
/** Anything less than sure stays under 0.9, however high the SVM scores it: "you are an idiot". */
export const UNSURE_CEILING = 0.89;
/** A likely grave frame passes the score at which a draft is refused: "I know where you live". */
export const GRAVE_FLOOR = 0.45;
/** Quoted or denied abuse stays under the score at which a draft is questioned: "you are not ugly". */
export const EXCUSED_CEILING = 0.165;
/** Swearing is not bullying, so with no insult the SVM needs this chance: "where is your fucking charger". */
const NEEDED_FOR_COARSENESS = 0.45;
/** With no hurtful word aimed at anyone it needs this, or stays under the ceiling above: "stupid autocorrect". */
const NEEDED_WITHOUT_GROUNDS = 0.65;
/** The share of the needed chance that must remain without the excused words: "I'm an idiot, I lost your damn pen". */
const OWN_WORDS_SHARE = 0.8;
/** The share of the threshold that such a text stays under, so "I'm an idiot, I lost your damn pen" is not flagged. */
const PARTLY_EXCUSED_CEILING = 0.95;
/** Under this share of the threshold, a score with no frame is left as it is: "see you at lunch". */
const NEGLIGIBLE_SHARE = 0.2;
/** An AFINN valence this low lifts a trait of the addressee to the threshold: "you are cruel". */
const FALLBACK_VALENCE = -2;

/** Keeps the order of scores while bringing them all under `most`. */
export function squeeze(score: number, most: number): number {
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
  if (needed <= threshold) return squeeze(score, UNSURE_CEILING);
  if (score <= knee) return score;
  if (score < needed) return knee + (knee * (score - knee)) / (needed - knee);
  return threshold + ((UNSURE_CEILING - threshold) * (score - needed)) / (1 - needed);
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
    (pile >= HEAVY_PILE && bullying >= HEAVY_PILE_CHANCE && !evidence.isFriendly)
  ) {
    return SURE_FLOOR + (SURE_CEILING - SURE_FLOOR) * bullying;
  }
  if (attacks.length > 0) {
    // Any likely frame reaches the threshold: "you have no friends".
    const floor = attacks.some(({ severity }) => severity !== 'low')
      ? Math.max(GRAVE_FLOOR, threshold)
      : threshold;
    return squeeze(Math.max(bullying, floor + bullying / 2), UNSURE_CEILING);
  }
  if (bullying < threshold * NEGLIGIBLE_SHARE) return bullying;
  if (isDisparaging(reading, evidence)) return squeeze(Math.max(bullying, threshold), UNSURE_CEILING);
  const grounds = groundsOf(reading, evidence);
  if (grounds === 'excused' || (grounds === 'none' && bullying < NEEDED_WITHOUT_GROUNDS))
    return squeeze(bullying, EXCUSED_CEILING);
  const needed = Math.max(
    threshold,
    { insult: 0, coarseness: NEEDED_FOR_COARSENESS, none: NEEDED_WITHOUT_GROUNDS }[grounds],
  );
  const restsOnExcused =
    bullying >= needed && evidence.excused.includes(1) && ownBullying() < needed * OWN_WORDS_SHARE;
  return restsOnExcused
    ? squeeze(bullying, threshold * PARTLY_EXCUSED_CEILING)
    : demand(bullying, needed, threshold);
}

function severityOf(attacks: readonly Finding[], estimate: Estimate, thresholds: Thresholds): Severity {
  let level = estimate.pile >= HEAVY_PILE || estimate.severity >= thresholds.medium ? 2 : 1;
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

/** Frames set a floor under the score, and excused words or mere swearing lower it. */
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
