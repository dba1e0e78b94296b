export {
  Access,
  WorksWithoutDatabase,
  Actor,
  bearerOf,
  LinkToken,
  Member,
  SESSION_COOKIE,
  sessionTokenOf,
} from './access';
export { csvFile, RepliesCsv, type CsvColumns } from './csv';
export { failureOf } from './problem';
export { Replies } from './replies';
