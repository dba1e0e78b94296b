export { EnforcementModule } from './enforcement.module';
export { Backtests } from './policies/backtests.service';
export { Playground } from './policies/playground.service';
export { Policies } from './policies/policies.service';
export type { Sanction } from './sanctions/sanction';
export { Sanctions } from './sanctions/sanctions.service';
export { Standings, standingsOf } from './sanctions/standings.service';
export { BatchStrikes, type Strike } from './strikes/batch-strikes';
export { Strikes } from './strikes/strikes.service';
