export {
  GROUP_BUILD_QUEUE,
  type GroupBuildJob,
  GroupBuilds,
  WATCH_GROUPS_TOPIC,
} from './groups/group-builds';
export { WatchGroups } from './groups/watch-groups.service';
export { PatternFinder } from './patterns/pattern-finder';
export { RiseFinder } from './patterns/rise-finder';
export { GroupGraphs } from './views/group-graphs.service';
export { GroupMessages } from './views/group-messages.service';
export { Patterns } from './views/patterns.service';
export { GroupPeople } from './views/group-people.service';
