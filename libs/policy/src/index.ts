export { Backtest, noActions, type PastCase, type PastMessage } from './backtest';
export * from './draft';
export { DAY_MS, HOUR_MS } from './durations';
export { DEFAULT_POLICY, PRESETS } from './presets';
export { respond, type Circumstances, type Ruling } from './respond';
export { standingAt, type Term } from './standing';
export { targetsOf } from './targets';
