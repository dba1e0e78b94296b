import { Module } from '@nestjs/common';
import { RuntimeModule } from '@upstander/runtime';
import { ApiKeys } from './api-keys.service';
import { Credentials } from './credentials.service';
import { FirstStart } from './first-start';
import { Invitations } from './invitations.service';
import { Sessions } from './sessions.service';
import { SignInLimits } from './sign-in-limits';
import { Staff } from './staff.service';

@Module({
  imports: [RuntimeModule],
  providers: [ApiKeys, Credentials, FirstStart, Invitations, Sessions, SignInLimits, Staff],
  exports: [ApiKeys, Credentials, FirstStart, Invitations, Sessions, Staff],
})
export class AccessModule {}
