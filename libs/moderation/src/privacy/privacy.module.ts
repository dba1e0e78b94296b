import { nounModule } from '../runtime';
import { PersonalData } from './personal-data';

export const PrivacyModule = nounModule('Privacy', [PersonalData]);
