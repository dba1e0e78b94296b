import { nounModule } from '../runtime';
import { ReportAppeals } from './report-appeals.service';
import { Reporters } from './reporters.service';
import { Reports } from './reports.service';

export const ReportsModule = nounModule('Reports', [Reports, Reporters, ReportAppeals]);
