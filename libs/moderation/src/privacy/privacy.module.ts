import { nounModule } from '../runtime';
import { Eraser } from './eraser';
import { PersonalData } from './personal-data';
import { PersonalExport } from './personal-export';
import { Purger } from './purger';

export const PrivacyModule = nounModule('Privacy', [Eraser, PersonalData, PersonalExport, Purger]);
