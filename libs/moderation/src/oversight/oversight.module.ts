import { nounModule } from '../runtime';
import { AuditLog } from './audit-log';
import { Dashboards } from './dashboards.service';
import { PersonRecords } from './person-records.service';
import { Tallies } from './tallies';

export const OversightModule = nounModule('Oversight', [AuditLog, Dashboards, PersonRecords, Tallies]);
