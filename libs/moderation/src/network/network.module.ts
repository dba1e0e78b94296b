import { nounModule } from '../runtime';
import { GraphKeeper } from './graph/graph-keeper';
import { GroupBuilds } from './groups/group-builds';
import { WatchGroups } from './groups/watch-groups.service';
import { NetworkData } from './network-data';
import { PatternBook } from './patterns/pattern-book';
import { PatternFinder } from './patterns/pattern-finder';
import { RiseFinder } from './patterns/rise-finder';
import { GroupGraphs } from './views/group-graphs.service';
import { GroupMessages } from './views/group-messages.service';
import { Patterns } from './views/patterns.service';
import { GroupPeople } from './views/group-people.service';

export const NetworkModule = nounModule('Network', [
  GraphKeeper,
  PatternBook,
  PatternFinder,
  RiseFinder,
  GroupBuilds,
  WatchGroups,
  GroupGraphs,
  GroupMessages,
  Patterns,
  GroupPeople,
  NetworkData,
]);
