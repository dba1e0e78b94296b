import { nounModule } from '../runtime';
import { Reporters } from './reporters.service';
import { Reports } from './reports.service';

export const ReportsModule = nounModule('Reports', [Reports, Reporters]);
