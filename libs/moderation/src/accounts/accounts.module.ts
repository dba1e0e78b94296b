import { nounModule } from '../runtime';
import { ApiKeys } from './api-keys.service';
import { Credentials } from './credentials.service';
import { FirstStart } from './first-start';
import { Invitations } from './invitations.service';
import { Sessions } from './sessions.service';
import { SignInLimits } from './sign-in-limits';
import { Staff } from './staff.service';

export const AccountsModule = nounModule('Accounts', [
  ApiKeys,
  Credentials,
  FirstStart,
  Invitations,
  Sessions,
  SignInLimits,
  Staff,
]);
