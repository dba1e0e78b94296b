import { nounModule } from '../runtime';
import { Decisions } from './decisions.service';
import { Settlement } from './settlement.service';

export const DecisionsModule = nounModule('Decisions', [Decisions, Settlement]);
