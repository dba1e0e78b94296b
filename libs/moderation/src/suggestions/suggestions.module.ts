import { nounModule } from '../runtime';
import { Suggestions } from './suggestions.service';

export const SuggestionsModule = nounModule('Suggestions', [Suggestions]);
