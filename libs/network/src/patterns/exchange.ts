import { type Attack, BORDERLINE_WEIGHT, type DailyEdge, dayOf, isAbusive } from './attack';

/** What has passed between a target and one other person, in both directions. Attacks are in order of time. */
export interface Exchange {
  readonly attacks: Attack[];
  readonly replies: Attack[];
  readonly inward: DailyEdge[];
  readonly outward: DailyEdge[];
}

export interface Period {
  readonly from: number;
  readonly to: number;
}

export function exchangesOf(
  target: string,
  attacks: readonly Attack[],
  edges: readonly DailyEdge[],
): Map<string, Exchange> {
  const exchanges = new Map<string, Exchange>();
  const between = (other: string): Exchange => {
    if (!exchanges.has(other)) exchanges.set(other, { attacks: [], replies: [], inward: [], outward: [] });
    return exchanges.get(other)!;
  };
  for (const attack of attacks.toSorted((a, b) => a.at - b.at)) {
    if (attack.target === target) between(attack.author).attacks.push(attack);
    else if (attack.author === target) between(attack.target).replies.push(attack);
  }
  for (const edge of edges) {
    if (edge.target === target) between(edge.author).inward.push(edge);
    else if (edge.author === target) between(edge.target).outward.push(edge);
  }
  return exchanges;
}

export function during(attacks: readonly Attack[], { from, to }: Period): Attack[] {
  return attacks.filter(({ at }) => at >= from && at <= to);
}

/** Edges are kept by the day, so this takes in the whole of the first and last days. */
export function totalsDuring(
  edges: readonly DailyEdge[],
  { from, to }: Period,
): { messages: number; harmless: number } {
  const totals = { messages: 0, harmless: 0 };
  for (const { day, messages, abusive } of edges) {
    if (day < dayOf(from) || day > dayOf(to)) continue;
    totals.messages += messages;
    totals.harmless += messages - abusive;
  }
  return totals;
}

/** Whether the lesser side gave at least half as much as it got. */
export function runsBothWays(oneWay: number, otherWay: number): boolean {
  return Math.min(oneWay, otherWay) > 0 && 2 * Math.min(oneWay, otherWay) >= Math.max(oneWay, otherWay);
}

/** The same judgement for two people's abusive messages over a whole period, when neither is known as the target. */
export function isBanterBetween(oneWay: number, otherWay: number, anyGrave: boolean): boolean {
  return !anyGrave && runsBothWays(oneWay, otherWay);
}

/**
 * The target gives about half as much as they get, or more, and nothing they got was grave: a threat is never
 * banter. One attack is let pass because people take turns, and the reply to it may be still to come.
 */
export function isBanter(exchange: Exchange, period: Period): boolean {
  const attacks = during(exchange.attacks, period);
  if (attacks.some(({ level }) => level === 'high')) return false;
  const replies = during(exchange.replies, period);
  const given = replies.reduce((sum, reply) => sum + (isAbusive(reply) ? 1 : BORDERLINE_WEIGHT), 0);
  return given >= 1 && 2 * given + 1 >= attacks.filter(isAbusive).length;
}
