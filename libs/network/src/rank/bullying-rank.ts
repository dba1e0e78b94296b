import type { BullyingRank, RankSettings, RankTrend } from '@upstander/contracts';
import { DAY_MS } from '@upstander/policy';
import { factorsOf, type Background } from './vulnerability';
import { warningSignsOf, type InsultCounts } from './warning-signs';

export const TREND_DAYS = 60;

function rounded(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}

/** Silva et al.'s Bullying Rank, from the insults that a person received in the window that ends `now`. */
export function bullyingRank(
  insults: InsultCounts,
  background: Background,
  settings: RankSettings,
  now: Date,
): BullyingRank {
  const { threshold, windowDays, vulnerabilityPoints } = settings;
  const factors = factorsOf(background, settings, now);
  const warningSigns = warningSignsOf(insults, settings);
  const vulnerability = (factors.ageGender + factors.newNeighbourhood + factors.newSchool) / 3;
  const fromSigns = warningSigns * (100 - vulnerabilityPoints);
  const fromVulnerability = vulnerability * vulnerabilityPoints;
  const rank = rounded(fromSigns + fromVulnerability, 2);
  return {
    rank,
    warningSigns: rounded(warningSigns, 4),
    vulnerability: rounded(vulnerability, 4),
    alarm: warningSigns > 0 && rank >= threshold,
    threshold,
    windowDays,
    insults: { wall: insults.wall, photo: insults.photo },
    factors,
    points: { warningSigns: rounded(fromSigns, 2), vulnerability: rounded(fromVulnerability, 2) },
  };
}

/** The rank as it stood on each recent day. `days` counts insults by whole days before `now`. */
export function rankTrend(
  days: readonly (InsultCounts & { daysAgo: number })[],
  background: Background,
  settings: RankSettings,
  now: Date,
): RankTrend {
  return Array.from({ length: TREND_DAYS }, (_, index) => {
    const back = TREND_DAYS - 1 - index;
    const insults = { wall: 0, photo: 0 };
    for (const { daysAgo, wall, photo } of days) {
      if (daysAgo < back || daysAgo >= back + settings.windowDays) continue;
      insults.wall += wall;
      insults.photo += photo;
    }
    const at = new Date(now.getTime() - back * DAY_MS);
    return { at: at.toISOString(), rank: bullyingRank(insults, background, settings, at).rank };
  });
}
