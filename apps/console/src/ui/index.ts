export { ActionBadge, SeverityBadge, StandingBadge } from './badges';
export { Brand, Doorway } from './doorway';
export { Empty, Failure, Loaded, Loading } from './loaded';
export { MessageText, useBlur, UserText } from './message-text';
export { Page, Panel } from './page';
export { PersonLink } from './person-link';
export { formatDuration, formatTime, Time, useNow } from './time';
