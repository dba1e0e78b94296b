export { Access, Actor, bearerOf, Member, SESSION_COOKIE, sessionTokenOf } from './access';
export { failureOf } from './problem';
export { Replies } from './replies';
