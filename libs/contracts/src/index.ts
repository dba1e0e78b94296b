export * from './fields';
export * from './message';
export * from './person';
export * from './problem';
export * from './verdict';
