export { Eraser } from './eraser';
export { type Erased, PersonalData } from './personal-data';
export { PersonalExport } from './personal-export';
export { PrivacyModule } from './privacy.module';
export { RETENTION_TOPIC, RetentionPeriod } from './retention.service';
