import { nounModule } from '../runtime';
import { ApiKeys } from './api-keys.service';
import { FirstStart } from './first-start';
import { Sessions } from './sessions.service';

export const AccountsModule = nounModule('Accounts', [ApiKeys, FirstStart, Sessions]);
