export { bullyingRank, rankTrend, TREND_DAYS } from './bullying-rank';
export { DEFAULT_RANK_SETTINGS } from './rank-settings';
export type { Background } from './vulnerability';
export type { InsultCounts } from './warning-signs';
