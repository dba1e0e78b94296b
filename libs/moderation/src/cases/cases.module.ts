import { nounModule } from '../runtime';
import { CaseOpener } from './case-opener';

export const CasesModule = nounModule('Cases', [CaseOpener]);
