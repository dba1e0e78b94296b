import { nounModule } from '../runtime';
import { Links } from './links.service';

export const LinksModule = nounModule('Links', [Links]);
