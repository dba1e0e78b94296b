import { nounModule } from '../runtime';
import { GuardianLinks } from './guardian-links';
import { GuardianPages } from './guardian-pages';

export const GuardiansModule = nounModule('Guardians', [GuardianLinks, GuardianPages]);
