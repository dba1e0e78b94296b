export { type Communities, findCommunities } from './communities/communities';
export { louvain } from './communities/louvain';
export { type Edges, type Graph, graphOf } from './graph/graph';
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
  targetsOf,
} from './patterns/attack';
export { type Episode, type EpisodeChange, followEpisodes } from './patterns/episodes';
export { runsBothWays } from './patterns/exchange';
export { findRise, type PairTrend, type Rise, RISING_DAYS } from './patterns/rising';
export { EPISODE_GAP, PATTERN_REACH } from './patterns/target-patterns';
export { keyPhrases } from './phrases/key-phrases';
export { applyMasks, findMasks, NameList, possibleIds } from './privacy/masking';
export { pseudonymFor } from './privacy/pseudonym';
