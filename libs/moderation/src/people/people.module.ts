import { nounModule } from '../runtime';
import { Profiles } from './profiles.service';

export const PeopleModule = nounModule('People', [Profiles]);
