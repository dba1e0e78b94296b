import { type Attack, BORDERLINE_WEIGHT, type DailyEdge, DAY, HOUR, isAbusive } from './attack';
import { during, type Exchange, exchangesOf, isBanter, type Period, totalsDuring } from './exchange';

/** How far to either side of an attack its patterns can reach, and so how much history to give the finder. */
export const PATTERN_REACH = 7 * DAY;

const REPEATED = {
  within: PATTERN_REACH,
  attacks: 3,
  /** Among friends who write all day, a few messages are flagged by chance. */
  leastShare: 0.2,
  regardlessOfShare: 8,
};

const PILE_ON = {
  within: 3 * HOUR,
  authors: 3,
  /** Likewise for someone to whom hundreds write. */
  leastShare: 0.1,
  regardlessOfShare: 8,
  friendlyMessages: 3,
};

/** An episode is over once its target has been left alone for this long. */
export const EPISODE_GAP = { repeated: 7 * DAY, pile_on: DAY, rising: 14 * DAY } as const;

export interface Finding {
  readonly kind: 'repeated' | 'pile_on';
  /** In order of time. */
  readonly evidence: Attack[];
}

export interface TargetHistory {
  readonly target: string;
  /** Sent to the target and by the target. */
  readonly attacks: readonly Attack[];
  readonly edges: readonly DailyEdge[];
}

/**
 * Gives the patterns that an attack on the target is part of. Messages can arrive out of order, so it looks
 * after the attack as well as before.
 */
export function patternFinder({ target, attacks, edges }: TargetHistory): (attack: Attack) => Finding[] {
  const exchanges = exchangesOf(target, attacks, edges);
  const received = attacks.filter((attack) => attack.target === target).sort((a, b) => a.at - b.at);
  return (attack) => {
    const exchange = exchanges.get(attack.author);
    if (!exchange) return [];
    const findings: Finding[] = [
      { kind: 'repeated', evidence: isAbusive(attack) ? repeatedAround(attack, exchange) : [] },
      { kind: 'pile_on', evidence: pileOnAround(attack, received, exchanges) },
    ];
    return findings.filter(({ evidence }) => evidence.length > 0);
  };
}

function around({ at }: Attack, reach: number): Period {
  return { from: at - reach, to: at + reach };
}

/** The periods of a given length that hold `attack` and end on an attack. */
function* periodsHolding(attack: Attack, attacks: readonly Attack[], length: number): Generator<Period> {
  const ends = during(attacks, { from: attack.at, to: attack.at + length }).map(({ at }) => at);
  for (const to of new Set(ends)) yield { from: to - length, to };
}

function repeatedAround(attack: Attack, exchange: Exchange): Attack[] {
  const abusive = exchange.attacks.filter(isAbusive);
  if (abusive.length < REPEATED.attacks || isBanter(exchange, around(attack, PATTERN_REACH))) return [];
  for (const period of periodsHolding(attack, abusive, REPEATED.within)) {
    const evidence = during(abusive, period);
    if (evidence.length < REPEATED.attacks) continue;
    const standsOut =
      evidence.length >= REPEATED.leastShare * totalsDuring(exchange.inward, period).messages ||
      evidence.length >= REPEATED.regardlessOfShare ||
      evidence.filter(({ level }) => level !== 'low').length >= REPEATED.attacks;
    if (standsOut) return evidence;
  }
  return [];
}

function pileOnAround(
  attack: Attack,
  received: readonly Attack[],
  exchanges: Map<string, Exchange>,
): Attack[] {
  const nearby = during(received, around(attack, PILE_ON.within));
  const authors = new Set(nearby.map(({ author }) => author));
  if (authors.size < PILE_ON.authors) return [];
  for (const author of authors) {
    if (isWelcome(exchanges.get(author)!, around(attack, PATTERN_REACH))) authors.delete(author);
  }
  if (!authors.has(attack.author)) return [];

  const hostile = nearby.filter(({ author }) => authors.has(author));
  for (const period of periodsHolding(attack, hostile, PILE_ON.within)) {
    const evidence = during(hostile, period);
    const crowd = crowdOf(evidence);
    if (crowd < PILE_ON.authors) continue;
    if (crowd >= PILE_ON.regardlessOfShare) return evidence;
    const writers = [...exchanges.values()].filter(({ inward }) => totalsDuring(inward, period).messages > 0);
    if (crowd >= PILE_ON.leastShare * writers.length) return evidence;
  }
  return [];
}

/** Each author counts once, and for less if all they sent was borderline. */
function crowdOf(attacks: readonly Attack[]): number {
  const all = new Set(attacks.map(({ author }) => author)).size;
  const abusive = new Set(attacks.filter(isAbusive).map(({ author }) => author)).size;
  return abusive + BORDERLINE_WEIGHT * (all - abusive);
}

/** Someone set upon may well hit back, so it is banter only if they began it or the two are on good terms. */
function isWelcome(exchange: Exchange, period: Period): boolean {
  const attacks = during(exchange.attacks, period);
  const areFriends = [exchange.inward, exchange.outward].every(
    (edges) => totalsDuring(edges, period).harmless >= PILE_ON.friendlyMessages,
  );
  if (areFriends && !attacks.some(isAbusive)) return true;
  if (!isBanter(exchange, period)) return false;
  return areFriends || during(exchange.replies, period)[0]!.at < attacks[0]!.at;
}
