import type { RankSettings } from '@upstander/contracts';

/**
 * The window, the equal weights and the saturation are from Silva et al. (2016). The other values are our own
 * judgement, fitted to no data: docs/bullying-rank.md gives the reasons.
 */
export const DEFAULT_RANK_SETTINGS: RankSettings = {
  windowDays: 60,
  wallWeight: 1,
  photoWeight: 1,
  saturation: 30,
  knee: 0.02,
  vulnerabilityPoints: 20,
  ageBands: [
    { upToAge: 9, female: 0.5, male: 0.5, other: 0.5 },
    { upToAge: 12, female: 0.8, male: 0.7, other: 0.8 },
    { upToAge: 15, female: 1, male: 0.9, other: 1 },
    { upToAge: 18, female: 0.8, male: 0.7, other: 0.8 },
    { upToAge: 24, female: 0.3, male: 0.3, other: 0.3 },
  ],
  neighbourhoodFadeDays: 180,
  schoolFadeDays: 180,
  threshold: 30,
  resetMargin: 3,
};
