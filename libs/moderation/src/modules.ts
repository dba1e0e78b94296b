import { AccountsModule } from './accounts/accounts.module';
import { AppealsModule } from './appeals/appeals.module';
import { CasesModule } from './cases/cases.module';
import { DraftsModule } from './drafts/drafts.module';
import { DecisionsModule } from './decisions/decisions.module';
import { EventsModule } from './events/events.module';
import { GuardiansModule } from './guardians/guardians.module';
import { HealthModule } from './health/health.module';
import { LabelsModule } from './labels/labels.module';
import { LimitsModule } from './limits/limits.module';
import { LinksModule } from './links/links.module';
import { MessagesModule } from './messages/messages.module';
import { ModelsModule } from './models/models.module';
import { OversightModule } from './oversight/oversight.module';
import { NetworkModule } from './network/network.module';
import { PeopleModule } from './people/people.module';
import { PipelineModule } from './pipeline/pipeline.module';
import { PoliciesModule } from './policies/policies.module';
import { PrivacyModule } from './privacy/privacy.module';
import { ReportsModule } from './reports/reports.module';
import { RankModule } from './rank/rank.module';
import { ResourcesModule } from './resources/resources.module';
import { SanctionsModule } from './sanctions/sanctions.module';
import { SettingsModule } from './settings/settings.module';
import { SuggestionsModule } from './suggestions/suggestions.module';
import { SupportModule } from './support/support.module';
import { WebhooksModule } from './webhooks/webhooks.module';

/** Every role loads all of these. None starts background work: that is what the apps do. */
export const MODERATION_MODULES = [
  AccountsModule,
  AppealsModule,
  CasesModule,
  DecisionsModule,
  DraftsModule,
  EventsModule,
  GuardiansModule,
  HealthModule,
  LabelsModule,
  LimitsModule,
  LinksModule,
  MessagesModule,
  ModelsModule,
  OversightModule,
  NetworkModule,
  PeopleModule,
  PipelineModule,
  PoliciesModule,
  PrivacyModule,
  ReportsModule,
  RankModule,
  ResourcesModule,
  SanctionsModule,
  SettingsModule,
  SuggestionsModule,
  SupportModule,
  WebhooksModule,
];
