export * from './event';
export * from './fields';
export * from './message';
export * from './person';
export * from './policy';
export * from './problem';
export * from './staff';
export * from './verdict';
