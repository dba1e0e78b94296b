import { nounModule } from '../runtime';
import { RankAlarms } from './rank-alarms';
import { Ranks } from './ranks.service';

export const RankModule = nounModule('Rank', [RankAlarms, Ranks]);
