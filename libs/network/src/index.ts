export { type Communities, findCommunities } from './communities/communities';
export { louvain } from './communities/louvain';
export { degreeOf, type Graph, graphOf } from './graph/graph';
export { type Random, seededRandom, shuffledRange } from './graph/random';
export { type CuedProfile, cueReader, hasKeepRules } from './groups/profile-cues';
export { type Candidate, countOfSeveral, type PrunedGroup, pruneGroup } from './groups/pruning';
export {
  type Attack,
  type AttackLevel,
  attackLevelOf,
  type DailyEdge,
  DAY,
  dayOf,
  HOUR,
} from './patterns/attack';
export { type Episode, type EpisodeChange, followEpisodes } from './patterns/episodes';
export { isBanterBetween, runsBothWays } from './patterns/exchange';
export { findRise, type PairTrend, type Rise, RISING_DAYS, RISING_LEAST_ABUSIVE } from './patterns/rising';
export { EPISODE_GAP, PATTERN_REACH } from './patterns/target-patterns';
export { keyPhrases } from './phrases/key-phrases';
export { applyMasks, findMasks, type Mask, NameList, possibleIds } from './privacy/masking';
export { pseudonymFor } from './privacy/pseudonym';
export * from './rank';
