import { nounModule } from '../runtime';
import { Appeals } from './appeals.service';
import { Notices } from './notices.service';
import { Statements } from './statements.service';

export const AppealsModule = nounModule('Appeals', [Appeals, Notices, Statements]);
