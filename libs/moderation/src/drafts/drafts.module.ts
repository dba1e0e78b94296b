import { nounModule } from '../runtime';
import { DraftTally } from './draft-tally';
import { DraftTokens } from './draft-tokens.service';
import { Drafts } from './drafts.service';

export const DraftsModule = nounModule('Drafts', [Drafts, DraftTally, DraftTokens]);
