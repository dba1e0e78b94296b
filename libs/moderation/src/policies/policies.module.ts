import { nounModule } from '../runtime';
import { Backtests } from './backtests.service';
import { Playground } from './playground.service';
import { Policies } from './policies.service';

export const PoliciesModule = nounModule('Policies', [Backtests, Playground, Policies]);
