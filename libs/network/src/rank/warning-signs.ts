import type { RankSettings } from '@upstander/contracts';

export interface InsultCounts {
  wall: number;
  photo: number;
}

/** From 0 to 1, for the insults of one window. On a logarithm, each insult adds less than the one before. */
export function warningSignsOf({ wall, photo }: InsultCounts, settings: RankSettings): number {
  const { wallWeight, photoWeight, windowDays, knee, saturation } = settings;
  const daily = (wall * wallWeight + photo * photoWeight) / windowDays;
  return Math.min(1, Math.log1p(daily / knee) / Math.log1p(saturation / knee));
}
