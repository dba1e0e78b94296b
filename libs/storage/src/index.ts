export { Database } from './database';
export * from './embedded';
export * from './entities';
export { isPassingFailure, messageOf } from './failures';
export { Queues } from './queues';
export { siblingDatabase } from './sibling-database';
export { Signals } from './signals';
export { Sql } from './sql';
export { Transaction } from './transaction';
