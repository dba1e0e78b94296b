import { runsBothWays } from './exchange';

/** The last week is compared with the four before it. */
export const RISING_DAYS = { recent: 7, past: 28 } as const;

/** With fewer abusive messages than this in a week, a community is never said to be rising. */
export const RISING_LEAST_ABUSIVE = 8;

const RISING = { authors: 3, pastMessages: 30, ratio: 2, zScore: 3 };

export interface Counts {
  readonly messages: number;
  readonly abusive: number;
}

/** What one member of a community sent another, lately and before. */
export interface PairTrend {
  readonly author: string;
  readonly target: string;
  readonly recent: Counts;
  readonly past: Counts;
}

export interface Rise {
  readonly recentShare: number;
  readonly pastShare: number;
  /** Who got the most of it. */
  readonly target: string;
  /** The pairs in which abuse lately ran one way. */
  readonly oneSided: PairTrend[];
}

/** Whether a community's abusive share has risen against its own past, by more than chance, banter aside. */
export function findRise(pairs: readonly PairTrend[]): Rise | undefined {
  const byEnds = new Map(pairs.map((pair) => [`${pair.author}\0${pair.target}`, pair]));
  const oneSidedIn = (period: 'recent' | 'past'): PairTrend[] =>
    pairs.filter((pair) => {
      const back = byEnds.get(`${pair.target}\0${pair.author}`)?.[period].abusive ?? 0;
      return pair[period].abusive > 0 && !runsBothWays(pair[period].abusive, back);
    });
  const countsIn = (period: 'recent' | 'past'): Counts => ({
    messages: pairs.reduce((sum, pair) => sum + pair[period].messages, 0),
    abusive: oneSidedIn(period).reduce((sum, pair) => sum + pair[period].abusive, 0),
  });

  const recent = countsIn('recent');
  const past = countsIn('past');
  const oneSided = oneSidedIn('recent');
  const authors = new Set(oneSided.map(({ author }) => author)).size;
  if (
    recent.abusive < RISING_LEAST_ABUSIVE ||
    authors < RISING.authors ||
    past.messages < RISING.pastMessages
  )
    return undefined;

  const recentShare = recent.abusive / recent.messages;
  const pastShare = past.abusive / past.messages;
  if (recentShare < RISING.ratio * pastShare || zScore(recent, past) < RISING.zScore) return undefined;
  return { recentShare, pastShare, target: mostTargeted(oneSided), oneSided };
}

/** The two-proportion test. */
function zScore(recent: Counts, past: Counts): number {
  const pooled = (recent.abusive + past.abusive) / (recent.messages + past.messages);
  const error = Math.sqrt(pooled * (1 - pooled) * (1 / recent.messages + 1 / past.messages));
  return (recent.abusive / recent.messages - past.abusive / past.messages) / error;
}

function mostTargeted(pairs: readonly PairTrend[]): string {
  const received = new Map<string, number>();
  for (const { target, recent } of pairs) received.set(target, (received.get(target) ?? 0) + recent.abusive);
  return [...received].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}
