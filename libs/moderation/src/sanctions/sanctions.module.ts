import { nounModule } from '../runtime';
import { Sanctions } from './sanctions.service';
import { Standings } from './standings.service';

export const SanctionsModule = nounModule('Sanctions', [Sanctions, Standings]);
