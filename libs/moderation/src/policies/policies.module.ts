import { nounModule } from '../runtime';
import { Policies } from './policies.service';

export const PoliciesModule = nounModule('Policies', [Policies]);
