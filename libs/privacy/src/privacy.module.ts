import { Module } from '@nestjs/common';
import { DeliveryModule } from '@upstander/delivery';
import { EnforcementModule } from '@upstander/enforcement';
import { RuntimeModule } from '@upstander/runtime';
import { ScoringModule } from '@upstander/scoring';
import { Eraser } from './eraser';
import { PersonalData } from './personal-data';
import { PersonalExport } from './personal-export';
import { RetentionPeriod } from './retention.service';

@Module({
  imports: [DeliveryModule, EnforcementModule, RuntimeModule, ScoringModule],
  providers: [Eraser, PersonalData, PersonalExport, RetentionPeriod],
  exports: [Eraser, PersonalData, PersonalExport, RetentionPeriod],
})
export class PrivacyModule {}
